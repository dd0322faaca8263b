// Builds the runtime as ES5: ESM and CommonJS with shared chunks, and one script per entry.
import { transformSync } from "@babel/core";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { rollup, type OutputOptions, type Plugin } from "rollup";
import { minify } from "terser";
import rules from "../../data/rules.json";
import { bundleDeclarations, wantsDeclarations } from "../../scripts/declarations";
import { writeWhole } from "../../scripts/write-whole";
import { inlineConstants } from "./build-steps/constants";
import { inlineCalls } from "./build-steps/inline";
import { removeInvariants } from "./build-steps/invariants";
import { keepTypeof } from "./build-steps/keep-typeof";

const scriptGlobals = { index: "anybigint", jsbi: "JSBI", math: "anybigintMath" };
const entries = Object.fromEntries(
  Object.keys(scriptGlobals).map((name) => [name, join(__dirname, `src/${name}.ts`)]),
);
const dist = join(__dirname, "dist");

// Rollup drops a function's directive from modules, but a user's bundler may emit sloppy code.
const STRICT = '"use strict"';
const KEPT_STRICT = '"use strict, kept"';

const compiled = new Map<string, string>();
const typescriptToEs5: Plugin = {
  name: "typescript-to-es5",
  resolveId(source, importer) {
    if (!importer) return null;
    const path = resolve(dirname(importer), source);
    return [`${path}.ts`, join(path, "index.ts")].find((file) => existsSync(file));
  },
  transform(source, filename) {
    const env = { loose: true, modules: false, exclude: ["transform-typeof-symbol"] };
    const presets = [["@babel/preset-env", env], "@babel/preset-typescript"];
    if (!compiled.has(filename)) {
      const plugins = [inlineConstants(), removeInvariants, keepTypeof];
      const options = { filename, presets, plugins, cwd: __dirname };
      compiled.set(filename, transformSync(source, options)!.code!.replaceAll(STRICT, KEPT_STRICT));
    }
    return compiled.get(filename);
  },
  renderChunk: (code) => inlineCalls(code).replaceAll(KEPT_STRICT, STRICT),
};

/** The plugins recognise the runtime by these two comments, and leave it alone. */
function marked(code: string): string {
  return `//${rules.runtimeMarker.first}\n${code.trimEnd()}\n//${rules.runtimeMarker.last}\n`;
}

async function generate(
  input: Record<string, string>,
  options: OutputOptions,
): Promise<[name: string, code: string][]> {
  const bundle = await rollup({ input, plugins: [typescriptToEs5] });
  const { output } = await bundle.generate({
    chunkFileNames: "shared.js",
    minifyInternalExports: false,
    // Bundlers warn about the bare imports that hoisting adds.
    hoistTransitiveImports: false,
    generatedCode: { preset: "es5", symbols: false },
    ...options,
  });
  return output.flatMap((file) => (file.type === "chunk" ? [[file.fileName, file.code]] : []));
}

async function buildModules(format: "esm" | "cjs"): Promise<void> {
  for (const [name, code] of await generate(entries, { format })) {
    writeWhole(join(dist, format, name), marked(code));
  }
}

async function buildScripts(): Promise<void> {
  for (const [entry, name] of Object.entries(scriptGlobals)) {
    const [[, code]] = await generate({ [entry]: entries[entry] }, { format: "umd", name });
    // MuJS cannot parse the long comma expression that `sequences` makes of the exports.
    const minified = await minify(code, {
      ecma: 5,
      compress: { reduce_funcs: false, sequences: false },
    });
    writeWhole(join(dist, "script", `${entry}.js`), marked(minified.code!));
  }
}

async function buildDeclarations(): Promise<void> {
  for (const [name, text] of await bundleDeclarations(entries)) {
    writeWhole(join(dist, "esm", name), text);
    // `require` gives the JSBI class itself, not an object with a default export.
    const commonJs = text.replace(/export \{ (\w+) as default \};/, "export = $1;");
    writeWhole(join(dist, "cjs", name), commonJs);
  }
}

async function build(): Promise<void> {
  writeWhole(join(dist, "esm/package.json"), '{ "type": "module", "sideEffects": false }\n');
  await buildModules("esm");
  await buildModules("cjs");
  await buildScripts();
  if (wantsDeclarations) await buildDeclarations();
}

void build();
