// Builds the static page. Any file server can host the result.
import { build, type BuildOptions, type Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import runtimePackage from "../packages/runtime/package.json";
import { writeWhole } from "../scripts/write-whole";

export const pageFolder = join(__dirname, "dist");

const read = (path: string): string => readFileSync(join(__dirname, path), "utf8");

/** Supplies `contents` for each import that matches. */
function virtual(name: string, filter: RegExp, contents: string): Plugin {
  return {
    name,
    setup({ onResolve, onLoad }) {
      onResolve({ filter }, ({ path }) => ({ path, namespace: name }));
      onLoad({ filter, namespace: name }, () => ({ contents, resolveDir: __dirname }));
    },
  };
}

/** Only what reads files or inlines the runtime calls these, and the page does neither. */
const withoutNode = virtual("without-node", /^(node:.*|esbuild)$/, "module.exports = {};");

/** Every entry of the built runtime, and JSBI. Each loads on first use: after BigInt is gone. */
function libraries(): Plugin {
  const entries = Object.keys(runtimePackage.exports)
    .filter((path) => /^\.(\/[\w-]+)?$/.test(path))
    .map((path) => runtimePackage.name + path.slice(1));
  const loaders = [...entries, "jsbi"].map((name) => `"${name}": () => require("${name}")`);
  return virtual("libraries", /^playground:libraries$/, `export default {${loaders.join()}};`);
}

async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: __dirname,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: "es2022",
    logLevel: "silent",
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

async function sandboxPage(): Promise<string> {
  const worker = await bundle("src/sandbox/worker.ts", {
    plugins: [libraries()],
    // As Node's `require` resolves, so that all entries share one copy of the runtime.
    conditions: [],
    mainFields: ["main"],
    // Programs can read the names of the runtime's functions.
    minify: false,
    minifyWhitespace: true,
  });
  const script = await bundle("src/sandbox/frame.ts", {
    define: { WORKER_SOURCE: JSON.stringify(worker) },
  });
  return read("src/sandbox/sandbox.html").replace("</html>", () => `<script>${script}</script>`);
}

export async function buildPage(): Promise<void> {
  const files = {
    "index.html": read("src/page/index.html"),
    "style.css": await bundle("src/page/style.css"),
    "page.js": await bundle("src/page/main.ts", { loader: { ".txt": "text" } }),
    "compiler.js": await bundle("src/compiler/worker.ts", {
      plugins: [withoutNode],
      define: { "process.env": "{}" },
    }),
    "sandbox.html": await sandboxPage(),
  };
  for (const [name, text] of Object.entries(files)) writeWhole(join(pageFolder, name), text);
}
