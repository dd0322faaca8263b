// Libraries as npm ships them, compiled file by file, must give on Node 8 what they give natively.
import { build, type BuildOptions, type Plugin } from "esbuild";
import { builtinModules } from "node:module";
import { dirname, join } from "node:path";
import { compileEachFile } from "../support/bundle";
import { compilers } from "../support/compilers";
import { getEngine } from "../support/engines";

// What Node 8 lacks besides BigInt.
const POLYFILLS = `
  require(${JSON.stringify(require.resolve("core-js/stable"))});
  global.TextEncoder = global.TextEncoder || require("util").TextEncoder;
  global.TextDecoder = global.TextDecoder || require("util").TextDecoder;
  global.crypto = global.crypto || { getRandomValues: require("crypto").randomFillSync };
  if (typeof BigInt !== "undefined") throw new Error("This engine has BigInt");
`;

/** As a literal, a pattern that Node 8 cannot compile is dropped if unused. */
const NODE_8 = { target: "node8", supported: { "regexp-unicode-property-escapes": true } };

export interface Setting {
  /** The plugin's options. */
  options?: object;
  /** Where the program's packages are installed, if not in the checkout's root. */
  installedIn?: string;
}

function resolveFrom(resolveDir: string, programFolder: string): Plugin {
  return {
    name: "installed",
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind, resolveDir: from }) =>
        from === programFolder ? bundler.resolve(path, { kind, resolveDir }) : undefined,
      );
    },
  };
}

async function bundle(program: string, { installedIn }: Setting, options: BuildOptions = {}) {
  const contents = `import run from "./${program}"; import { report } from "./report.mjs"; report(run);`;
  const resolvers = installedIn
    ? [resolveFrom(installedIn, dirname(join(__dirname, program)))]
    : [];
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    format: "iife",
    external: builtinModules,
    write: false,
    logLevel: "error",
    ...options,
    plugins: [...resolvers, ...(options.plugins ?? [])],
  });
  return outputFiles![0].text;
}

/** `program` is a module, relative to this folder, whose default export returns a list of results. */
export function compareWithNative(program: string, setting: Setting = {}): void {
  describe(program, () => {
    let native: unknown[];
    beforeAll(async () => {
      native = JSON.parse(getEngine("current").run(await bundle(program, setting)));
      expect(native.length).toBeGreaterThan(3);
    });

    test.each(compilers)(`through $name, on ${getEngine("node8").label}`, async (compiler) => {
      const plugins = [compileEachFile(compiler, setting.options)];
      const script = await bundle(program, setting, { ...NODE_8, plugins });
      expect(JSON.parse(getEngine("node8").run(POLYFILLS + script))).toEqual(native);
    });
  });
}
