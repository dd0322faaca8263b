// Builds the runtime's entry `/generated`: acorn, the compiler and a printer, in one ES5 file.
import { transformSync, types, type PluginItem } from "@babel/core";
import { build, transformSync as convert, type BuildOptions, type Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { minify } from "terser";
import rules from "../../data/rules.json";
import { bundleDeclarations, wantsDeclarations } from "../../scripts/declarations";
import { writeWhole } from "../../scripts/write-whole";
import { callFallbacks, dropInstallers, iterateArrays } from "./build-steps/own-library";
import { slimAcorn } from "./build-steps/slim-acorn";

const source = (path: string): string => join(__dirname, "src", path);
const dist = join(__dirname, "../runtime/dist");
const ACORN_LICENCE = join(require.resolve("acorn/package.json"), "../LICENSE");

/** Each spares a helper that needs more than ES5, or makes one smaller. */
const ASSUMPTIONS = {
  iterableIsArray: true,
  ignoreToPrimitiveHint: true,
  noClassCalls: true,
  noDocumentAll: true,
  setClassMethods: true,
  setComputedProperties: true,
  setPublicClassFields: true,
  setSpreadProperties: true,
  superIsCallableConstructor: true,
};

function babel(code: string, plugins: PluginItem[], presets: PluginItem[] = []): string {
  const options = { babelrc: false, configFile: false, browserslistConfigFile: false };
  const filename = "generated.mts";
  const all = { ...options, filename, plugins, presets, assumptions: ASSUMPTIONS, compact: false };
  return transformSync(code, { ...all, cwd: __dirname })!.code!;
}

function toEs5(code: string): string {
  const env = { modules: false, exclude: ["transform-typeof-symbol"] };
  return babel(code, [], [["@babel/preset-env", env], "@babel/preset-typescript"]);
}

async function bundle(entry: string, plugin: Plugin["setup"], options: BuildOptions = {}) {
  const { outputFiles } = await build({
    entryPoints: [source(entry)],
    bundle: true,
    format: "esm",
    plugins: [{ name: "link", setup: plugin }],
    write: false,
    ...options,
  });
  return outputFiles![0].text;
}

/** Only what lowering needs. An import of anything else that is left over fails the second bundling. */
async function buildCompiler(): Promise<string> {
  const code = await bundle("compiler.ts", (bundler) => {
    const unused = { external: true, sideEffects: false };
    bundler.onResolve({ filter: /^(node:|browserslist$|picomatch$)/ }, () => unused);
    bundler.onResolve({ filter: /^\./ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      return { path: found.path, sideEffects: false };
    });
  });
  const options = { mode: "runtime", warnings: false };
  const lowered = babel(code, [[require.resolve("@anybigint/babel-plugin"), options]]);
  return babel(toEs5(babel(lowered, [dropInstallers, iterateArrays])), [callFallbacks]);
}

/** The children of each standard node, without the rest of @babel/types. */
function visitorKeys(): string {
  const standard: string[] = types.FLIPPED_ALIAS_KEYS.Standardized;
  const isStandard = (key: string): boolean =>
    !/^(super)?type|decor|mixins|impl|returnT/i.test(key);
  const entries = standard.map((type) => [type, types.VISITOR_KEYS[type].filter(isStandard)]);
  return `export var VISITOR_KEYS = ${JSON.stringify(Object.fromEntries(entries))};`;
}

async function buildEntry(): Promise<string> {
  const compiler = await buildCompiler();
  const link: Plugin["setup"] = (bundler) => {
    const runtime = { path: "./index.js", external: true };
    bundler.onResolve({ filter: /^@anybigint\/runtime$|\/runtime\/src$/ }, () => runtime);
    bundler.onResolve({ filter: /^@babel\/types$/ }, () => ({ path: "keys", namespace: "keys" }));
    bundler.onLoad({ filter: /./, namespace: "keys" }, () => ({ contents: visitorKeys() }));
    bundler.onLoad({ filter: /acorn\.mjs$/ }, ({ path }) => ({
      contents: babel(readFileSync(path, "utf8"), [slimAcorn]),
    }));
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (path === source("compiler.ts")) {
        const imports = `import { itemsOf, Map, Set, WeakMap, WeakSet } from "./library/collections";`;
        return {
          contents: `${imports}import { callMethod, isIn } from "./library/methods";${compiler}`,
        };
      }
      const code = toEs5(readFileSync(path, "utf8"));
      if (path.startsWith(source("library"))) return { contents: code };
      const imports = `import { callMethod, isIn } from ${JSON.stringify(source("library/methods"))};`;
      return { contents: imports + babel(code, [callFallbacks]) };
    });
  };
  return bundle("index.ts", link, { target: "es5", tsconfigRaw: {} });
}

function write(format: "esm" | "cjs", code: string): void {
  const { first, last } = rules.runtimeMarker;
  const licence = `/*! Includes acorn.\n${readFileSync(ACORN_LICENCE, "utf8")}*/`;
  const text = `//${first}\n${licence}\n${code.trimEnd()}\n//${last}\n`;
  writeWhole(join(dist, format, "generated.js"), text);
}

async function main(): Promise<void> {
  // MuJS cannot parse the long comma expressions that `sequences` makes.
  const options = { module: true, compress: { sequences: false } };
  const code = (await minify(await buildEntry(), { ...options, ecma: 5 })).code!;
  write("esm", code);
  write("cjs", convert(code, { format: "cjs", target: "es5", minifyWhitespace: true }).code);
  if (!wantsDeclarations) return;
  for (const [name, text] of await bundleDeclarations({ generated: source("index.ts") })) {
    for (const format of ["esm", "cjs"]) writeWhole(join(dist, format, name), text);
  }
}

void main();
