// Babel as a host of the compiler. Other plugins see the source as written: lowering comes last.
import { Compiler, type Options } from "@anybigint/compiler";
import type { BabelFile, PluginPass } from "@babel/core";
import { createDiagnostics } from "./diagnostics";
import { DroppedBrowsers } from "./dropped-browsers";
import {
  activeTransforms,
  declaredTargets,
  laterTransforms,
  missingOnHost,
  type Host,
} from "./host";
import { createLastTurn, renew } from "./last-turn";
import { Measurement } from "./report";
import { withSourceSyntax } from "./source-syntax";

export type { Mode, Options, Targets } from "@anybigint/compiler";

/** Spelled out, since the types of Babel 7 and 8 have different names for it. */
interface Plugin {
  name: string;
  visitor: object;
}

const NO_TRANSFORMS = { power: false, superUpdate: false, exportUpdate: false };

/** A configuration may list the plugin twice, say through a preset. */
const emulatingFiles = new WeakSet<BabelFile>();

export default function anybigint(api: object, options: Options = {}): Plugin {
  const host = api as Host;
  host.assertVersion("^7.22.0 || ^8.0.0-0");
  const compiler = new Compiler(options);
  const { mode, protectOperators, repairPow, runtime } = compiler.options;
  // The rest of a specifier may be written with escapes.
  const runtimeWord = /[\w/@.-]*/.exec(runtime)![0];
  const declared = declaredTargets(host);
  const dropped = new DroppedBrowsers(declared, host.types, compiler.options.warnings);
  const pending = new WeakMap<BabelFile, () => void>();

  /** Does what cannot wait: TypeScript and the module transforms would erase what it reads. */
  function start(this: PluginPass, file: BabelFile): void {
    const transforms = activeTransforms(file);
    const measurement = compiler.options.report ? new Measurement(host, file) : undefined;
    const diagnostics = measurement?.recording(createDiagnostics(this)) ?? createDiagnostics(this);
    const compilation = compiler.open(file.ast, {
      ...diagnostics,
      types: host.types,
      literalsAreText: host.version.startsWith("7."),
      filename: this.filename,
      cwd: this.cwd,
      isCommonJs: transforms.has("transform-modules-commonjs"),
      missingFeatures: () =>
        dropped.complete(missingOnHost(declared, transforms), file, diagnostics.warn),
    });
    if (!compilation || emulatingFiles.has(file)) return;
    const emulates = compilation.settings.features.bigint;
    // Lowering takes care of all but `super.x++`, whatever the option says.
    const { power, superUpdate, exportUpdate } = emulates
      ? { ...NO_TRANSFORMS, superUpdate: laterTransforms(transforms).superUpdate }
      : laterTransforms(transforms, protectOperators);
    // A look at the text spares most files two walks.
    const mayHave = (...words: string[]): boolean =>
      !file.code || words.some((word) => file.code.includes(word));
    const raised =
      (mode === "literals" || mayHave("jsbi", "anybigint", runtimeWord)) && compilation.raise();
    const updates = {
      power: false,
      superUpdate: superUpdate && (!file.code || /super\s*[.[/]/.test(file.code)),
      exportUpdate,
    };
    if (compilation.protect(updates, false) || raised) renew(file, host.types);
    if (emulates) emulatingFiles.add(file);

    if (!power && !repairPow && !compilation.lowers) return;
    const finish = (): void =>
      withSourceSyntax(file, transforms, host.types, (helperNames) => {
        compilation.protect({ ...NO_TRANSFORMS, power });
        compilation.lower(helperNames);
      });
    pending.set(file, measurement ? () => measurement.measure(finish) : finish);
  }

  const manipulateOptions = createLastTurn(host, pending);
  return Object.assign({ name: "anybigint", visitor: {} }, { pre: start, manipulateOptions });
}
