// The other passes that a share of the programs is compiled with, in the same run of the host.
import { transformSync } from "@babel/core";
import { join } from "node:path";
import { minify_sync as minify } from "terser";
import { swcWasm } from "../support/compilers";
import { root } from "../support/paths";

export interface Pipeline {
  /** The syntax level that is left. */
  target?: "es5" | "es2017";
  loose?: boolean;
  /** The program is a module, and is turned into this format. */
  modules?: "commonjs" | "amd" | "umd" | "systemjs";
  minify?: boolean;
  /** Istanbul, under Babel. SWC's is a Wasm plugin that only test/neighbours installs. */
  coverage?: boolean;
}

export const PIPELINES = {
  alone: {},
  es5: { target: "es5" },
  loose: { target: "es5", loose: true },
  es2017: { target: "es2017" },
  commonjs: { target: "es2017", modules: "commonjs" },
  amd: { modules: "amd" },
  umd: { target: "es5", modules: "umd" },
  systemjs: { modules: "systemjs" },
  minify: { minify: true },
  coverage: { target: "es2017", coverage: true },
} satisfies Record<string, Pipeline>;

/** Compiles with the pipeline, and with our plugin unless it is for the control. */
export type Host = (source: string, pipeline: Pipeline, withPlugin: boolean) => string;

const OPTIONS = { mode: "runtime", warnings: false };
const TARGETS = { es5: "ie 11", es2017: "chrome 58", esnext: "chrome 120" };

export function babelHost(plugin: object = require("@anybigint/babel-plugin")): Host {
  // Babel sets a plugin or preset up again unless it gets the same arrays.
  const configurations = new Map<Pipeline, object[]>();
  function configure({ target, loose, modules, coverage }: Pipeline, withPlugin: boolean) {
    const env = { targets: TARGETS[target ?? "esnext"], loose, modules: modules ?? false };
    return {
      sourceType: modules ? "module" : "script",
      presets: target || modules ? [["@babel/preset-env", env]] : [],
      plugins: [...(withPlugin ? [[plugin, OPTIONS]] : []), ...(coverage ? ["istanbul"] : [])],
      cwd: root,
      filename: "program.js",
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
    };
  }
  return (source, pipeline, withPlugin) => {
    if (!configurations.has(pipeline))
      configurations.set(pipeline, [configure(pipeline, false), configure(pipeline, true)]);
    const code = transformSync(source, configurations.get(pipeline)![+withPlugin])!.code!;
    return pipeline.minify ? minify(code).code! : code;
  };
}

export const swcHost: Host = (source, { target, loose, modules, minify }, withPlugin) =>
  require("@swc/core").transformSync(source, {
    filename: "program.js",
    isModule: !!modules,
    swcrc: false,
    module: modules && { type: modules },
    env: target === "es2017" ? { targets: TARGETS[target] } : undefined,
    jsc: {
      target: target === "es2017" ? undefined : (target ?? "esnext"),
      loose,
      // With `hoist_props`, SWC removes the `box` of `(f(), box).list[0] = 1`, bigints or not.
      minify: minify && { compress: { hoist_props: false }, mangle: true },
      experimental: {
        plugins: withPlugin ? [[swcWasm, OPTIONS]] : [],
        cacheRoot: join(root, ".cache/swc"),
      },
    },
  }).code;

export const hostOf = (name: string): Host => (name === "swc" ? swcHost : babelHost());

/** An expression for the `outcome` of a compiled script, or of a module in any of the formats. */
export function loading(code: string, { modules }: Pipeline): string {
  // These loaders give a module only what it lists, so `require` is an argument that stays undefined.
  const hidden = modules === "amd" || modules === "systemjs" ? ", require" : "";
  return `(function (exports, module, define, System${hidden}) {
    var outcome = (function () {${code}\n;return typeof outcome === "string" ? outcome : undefined; })();
    return outcome === undefined ? exports.outcome : outcome;
  }).apply(null, (${LOADERS})({}))`;
}

const LOADERS = `function (exports) {
  const load = (name) => (name === "exports" ? exports : name === "require" ? require : require(name));
  const define = (names, factory) => factory(...names.map(load));
  function register(names, declare) {
    const { setters, execute } = declare((key, value) => (exports[key] = value), {});
    names.forEach((name, index) => setters[index](load(name)));
    execute();
  }
  return [exports, { exports }, define, { register }];
}`;
