// Each tool builds src/ of the working folder into out/.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import type { Listing, Pipeline } from "./case";
import { babelOptions, load, swcOptions } from "./config";

/** What each bundler is told to replace. */
const CONSTANTS = {
  __FEATURE__: "false",
  __LEVEL__: "2",
  "__BUILD__.debug": "false",
  "process.env.MODE": '"production"',
};

const isSource = (path: string) => path.startsWith(resolve("src")) && path.endsWith(".js");

function compile(filename: string, pipeline: Pipeline, listing: Listing, source?: string): string {
  const [host, options] = pipeline.babel
    ? ["@babel/core", babelOptions(pipeline, listing)]
    : ["@swc/core", swcOptions(pipeline, listing)];
  source ??= readFileSync(filename, "utf8");
  const { code } = load(host).transformSync(source, { ...options, filename });
  return pipeline.next ? compile(filename, pipeline.next, "absent", code) : code;
}

function files(pipeline: Pipeline, listing: Listing): void {
  for (const name of readdirSync("src", { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".js")) continue;
    mkdirSync(dirname(join("out", name)), { recursive: true });
    writeFileSync(join("out", name), compile(resolve("src", name), pipeline, listing));
  }
}

const forNode = (listing: Listing) => ({
  bundle: true,
  platform: "node",
  target: "node8",
  // esbuild would turn templates into calls, and then find no glob in them.
  supported: { "template-literal": true, bigint: listing === "absent" },
  outfile: "out/main.js",
  absWorkingDir: process.cwd(),
  logLevel: "silent",
});

async function linked(pipeline: Pipeline, listing: Listing): Promise<void> {
  files(pipeline, listing);
  await load("esbuild").build({
    ...forNode(listing),
    entryPoints: ["out/main.js"],
    allowOverwrite: true,
    define: { globalThis: "global" },
    // Solid's build for Node is not reactive.
    alias: { "solid-js": "solid-js/dist/solid.js", "solid-js/universal": "solid-js/universal" },
  });
}

async function esbuild(pipeline: Pipeline, listing: Listing): Promise<void> {
  const onLoad = ({ path }) =>
    isSource(path) ? { contents: compile(path, pipeline, listing) } : undefined;
  await load("esbuild").build({
    ...forNode(listing),
    entryPoints: ["src/main.js"],
    define: CONSTANTS,
    plugins: [{ name: "compile", setup: (build) => build.onLoad({ filter: /\.js$/ }, onLoad) }],
  });
}

/** Here the listing is also that of the compiler beside the commonjs plugin. */
async function rollup(pipeline: Pipeline, listing: Listing): Promise<void> {
  const compiler = {
    name: "compile",
    transform: (code, id) => (isSource(id) ? compile(id, pipeline, listing, code) : null),
  };
  const commonjs = load("@rollup/plugin-commonjs")();
  const bundle = await load("rollup").rollup({
    input: "src/main.js",
    plugins: [
      load("@rollup/plugin-node-resolve").nodeResolve(),
      ...(listing === "last" ? [commonjs, compiler] : [compiler, commonjs]),
    ],
    onwarn(warning) {
      if (warning.code === "UNRESOLVED_IMPORT") throw new Error(warning.message);
    },
  });
  await bundle.write({ dir: "out", format: "cjs", dynamicImportInCjs: false });
}

const webpackLike = (name: string, swcLoader: string) =>
  async function (pipeline: Pipeline, listing: Listing): Promise<void> {
    const bundler = load(name);
    const use = pipeline.babel
      ? { loader: "babel-loader", options: babelOptions(pipeline, listing) }
      : { loader: swcLoader, options: swcOptions(pipeline, listing) };
    const compiler = bundler({
      context: process.cwd(),
      mode: "production",
      target: "node8",
      entry: "./src/main.js",
      amd: {},
      output: { path: resolve("out") },
      optimization: { minimize: false },
      module: { rules: [{ test: /\.js$/, include: resolve("src"), use }] },
      plugins: [new bundler.DefinePlugin({ ...CONSTANTS, "typeof window": '"undefined"' })],
    });
    const stats = await promisify(compiler.run.bind(compiler))();
    await promisify(compiler.close.bind(compiler))();
    if (stats.hasErrors() || stats.hasWarnings())
      throw new Error(stats.toString("errors-warnings"));
  };

/** Jest compiles as it runs, so there is only its configuration to write. */
function jest(pipeline: Pipeline, listing: Listing): void {
  const transformer = pipeline.babel
    ? [load.resolve("babel-jest"), babelOptions(pipeline, listing)]
    : [load.resolve("@swc/jest"), swcOptions(pipeline, listing)];
  const config = {
    testRegex: "src/main\\.js$",
    setupFiles: ["./prelude.js"],
    transform: { "/projects/[^/]+/src/.+\\.js$": transformer },
    cacheDirectory: "out",
    // What docs/other-tools.md asks of a project that mocks every module.
    unmockedModulePathPatterns: ["/runtime/dist/"],
  };
  writeFileSync("jest.config.json", JSON.stringify(config));
}

export const tools = {
  files,
  linked,
  esbuild,
  rollup,
  jest,
  webpack: webpackLike("webpack", "swc-loader"),
  rspack: webpackLike("@rspack/core", "builtin:swc-loader"),
};
