// The passes over one file, in their order.
import type * as t from "@babel/types";
import { copyTree } from "./ast/children";
import { createExclusion, packageName, rejectLiterals } from "./exclusion";
import { rewriteLiterals } from "./literals";
import { lower } from "./lower";
import { resolveOptions, type Options, type ResolvedOptions } from "./options";
import { protect, type LaterTransforms } from "./protect";
import { raise } from "./raise";
import { runtimeMarker } from "./rules";
import type { Diagnostics, FileSettings } from "./settings";
import { ALL_MISSING, isAnyMissing, missingFeatures, NONE_MISSING, type Features } from "./targets";

/** What a host knows about one file. */
export interface Host
  extends Diagnostics, Pick<FileSettings, "types" | "filename" | "literalsAreText" | "isCommonJs"> {
  cwd: string;
  /** What the host's own targets lack, for want of a `targets` option. By default, everything. */
  missingFeatures?(): Features;
}

/**
 * Each pass changes the tree in place, and returns whether it did. Call them in this order, on a
 * tree that holds each node once. The last two may put one in several places: see `copyTree`.
 */
export class Compilation {
  constructor(
    private readonly program: t.Program,
    readonly settings: FileSettings,
    /** Whether a target lacks anything that this file may need. */
    readonly lowers: boolean,
  ) {}

  /** Comes before lowering too, so that lowered code is not lowered twice over. */
  raise(): boolean {
    const { program, settings } = this;
    const changed = (settings.mode === "literals" ? rewriteLiterals : raise)(program, settings);
    if (changed) program.body = copyTree(program, settings.types.VISITOR_KEYS).body;
    return changed;
  }

  /** A host that calls this twice lets only one of the calls repair. */
  protect(transforms: LaterTransforms, repairs = this.settings.repairPow): boolean {
    return protect(this.program, this.settings, transforms, repairs);
  }

  /** `reservedNames` belong to code that the host keeps out of the tree for now. */
  lower(reservedNames: readonly string[] = []): boolean {
    return this.lowers && lower(this.program, this.settings, reservedNames);
  }
}

function isRuntime({ comments }: t.File): boolean {
  return (
    comments?.[0]?.value === runtimeMarker.first && comments.at(-1)!.value === runtimeMarker.last
  );
}

export class Compiler {
  readonly options: ResolvedOptions;
  private readonly isExcluded: (filename: string, cwd: string) => boolean;
  private readonly missingOnTargets: Features | undefined;
  private readonly warnedPackages = new Set<string>();

  /** Throws if an option is wrong. */
  constructor(options: Options) {
    this.options = resolveOptions(options);
    const { exclude, targets } = this.options;
    this.isExcluded = createExclusion(exclude);
    this.missingOnTargets = targets ? missingFeatures(targets) : undefined;
  }

  /** For a host that runs other transforms between the passes. Undefined if the file stays as it is. */
  open(file: t.File, { cwd, missingFeatures, ...host }: Host): Compilation | undefined {
    if (isRuntime(file)) return undefined;
    const features = this.featuresFor(missingFeatures);
    const warn = this.options.warnings ? host.warn : () => {};
    const warnOncePerPackage = this.oncePerPackage(warn, host.filename);
    const settings = { ...this.options, ...host, warn, warnOncePerPackage, features };
    const isExcluded = host.filename !== undefined && this.isExcluded(host.filename, cwd);
    if (isExcluded && features.bigint) return void rejectLiterals(file.program, settings);
    return new Compilation(file.program, settings, !isExcluded && isAnyMissing(features));
  }

  /** Runs every pass. Returns whether the file changed. */
  compile(file: t.File, host: Host): boolean {
    const compilation = this.open(file, host);
    if (!compilation) return false;
    const protects = !compilation.settings.features.bigint && !!this.options.protectOperators;
    const transforms = { power: protects, superUpdate: protects, exportUpdate: protects };
    return [compilation.raise(), compilation.protect(transforms), compilation.lower()].includes(
      true,
    );
  }

  private oncePerPackage(warn: Diagnostics["warn"], filename = ""): Diagnostics["warn"] {
    const name = packageName(`/${filename}`);
    const warned = name ? this.warnedPackages : new Set<string>();
    return (node, message) => {
      const key = `${name} ${message}`;
      if (!warned.has(key)) warn(node, message);
      warned.add(key);
    };
  }

  private featuresFor(missingOnHost: Host["missingFeatures"]): Features {
    if (this.options.mode === "runtime") return ALL_MISSING;
    if (this.options.mode !== "auto") return NONE_MISSING;
    return this.missingOnTargets ?? missingOnHost?.() ?? ALL_MISSING;
  }
}
