import { chainedMap, mapComment } from "@anybigint/transform";
import type { Loader, OnLoadArgs, OnLoadResult, PluginBuild } from "esbuild";
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { isRuntime, ownRuntime } from "../own-runtime";
import { NARROWED, narrowedModule } from "../required-names";
import type { Session } from "../session";
import { missingOnEsbuildTarget } from "../targets";
import { requireVersion } from "../versions";
import { followLaterPlugins } from "./esbuild-chain";

const LOADERS: Record<string, Loader> = {
  ".js": "js",
  ".cjs": "js",
  ".mjs": "js",
  ".jsx": "jsx",
  ".ts": "ts",
  ".cts": "ts",
  ".mts": "ts",
  ".tsx": "tsx",
};
const NAMESPACE = "anybigint";
/** Marks our own call of `resolve`, which comes back to us. */
const ASKING = Symbol("anybigint");

function resolveRuntime(build: PluginBuild, runtime: string, resolveDir: string): void {
  const start = runtime.replace(/[^\w@/-]/g, "\\$&");
  build.onResolve({ filter: new RegExp(`^${start}`) }, async ({ path, kind, pluginData }) => {
    if (pluginData === ASKING || !isRuntime(path, runtime)) return undefined;
    const found = await build.resolve(path, { kind, resolveDir, pluginData: ASKING });
    const own = found.errors.length > 0 && ownRuntime(path);
    return own ? { path: own, sideEffects: false } : found;
  });
  build.onResolve({ filter: new RegExp(`^${NARROWED}`) }, ({ path }) => ({
    path,
    namespace: NAMESPACE,
    sideEffects: false,
  }));
  build.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) => ({
    contents: narrowedModule(path, runtime),
  }));
}

export function setUpEsbuild(build: PluginBuild, session: Session): void {
  requireVersion("esbuild", build.esbuild?.version);
  const options = build.initialOptions;
  const cwd = options.absWorkingDir ?? process.cwd();
  const missing = missingOnEsbuildTarget(options.target);
  const loaders = { ...LOADERS, ...options.loader };
  resolveRuntime(build, session.runtime, cwd);

  /** The result with its contents compiled. Undefined if they stay as they are. */
  function compile(path: string, loaded: OnLoadResult): OnLoadResult | undefined {
    const { contents, loader: given = "js" } = loaded;
    const loader = given === "default" ? loaders[extname(path)] : given;
    if (contents === undefined || !/^[jt]sx?$/.test(loader)) return undefined;
    const warnings = [...(loaded.warnings ?? [])];
    const warn = (text: string): void => void warnings.push({ text });
    const text = typeof contents === "string" ? contents : Buffer.from(contents).toString();
    const result = session.compile(
      { path, text, language: LOADERS[extname(path)] === loader ? path : `module.${loader}` },
      { cwd, missing, warn, narrows: options.bundle, prefersImports: !options.bundle },
    );
    if (!result) return warnings.length > 0 ? { ...loaded, warnings } : undefined;
    // Like esbuild, say nothing of an input map that cannot be read.
    const map =
      options.sourcemap && chainedMap(result.map!, result.source, result.file, path, () => {});
    const comment = map ? mapComment("inline", map, path) : "";
    return { ...loaded, contents: `${result.code}\n${comment}`, warnings };
  }

  async function loadFile({ path, with: attributes }: OnLoadArgs) {
    const loader = loaders[extname(path)];
    if (attributes?.type || !/^[jt]sx?$/.test(loader)) return undefined;
    return compile(path, { contents: await readFile(path, "utf8"), loader });
  }

  followLaterPlugins(build, {
    pass: ({ path }, loaded) => compile(path, loaded) ?? loaded,
    finish: () => build.onLoad({ filter: /^/, namespace: "file" }, loadFile),
  });
  const { stdin } = options;
  if (stdin) {
    const compiled = compile(stdin.sourcefile ?? "stdin.js", stdin);
    options.stdin = { ...stdin, contents: compiled?.contents ?? stdin.contents };
    build.onStart(() => ({ warnings: compiled?.warnings }));
  }
}
