import { build, type Plugin } from "esbuild";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import rules from "../data/rules.json";
import { writeWhole } from "./write-whole";

/** What the built code calls the other packages. The root package holds its own copies. */
export interface Names {
  babelPlugin: string;
  runtime: string;
}

const PUBLISHED: Names = { babelPlugin: "@anybigint/babel-plugin", runtime: rules.defaultRuntime };

/** `require` and a default import must both give a plugin's function itself. */
const EXPORT_DEFAULT = `if (module.exports.default) {
  module.exports = Object.assign(module.exports.default, { default: module.exports.default });
}`;

function linkTo({ babelPlugin, runtime }: Names): Plugin {
  return {
    name: "link",
    setup(bundler) {
      bundler.onResolve({ filter: /^@anybigint\/babel-plugin$/ }, () => ({
        path: babelPlugin,
        external: true,
      }));
      bundler.onLoad({ filter: /data[/\\]rules\.json$/ }, () => ({
        contents: JSON.stringify({ ...rules, defaultRuntime: runtime }),
        loader: "json",
      }));
    },
  };
}

/** Builds each entry as one CommonJS file in `folder`. Dependencies stay outside. */
export async function bundleForNode(
  entries: Record<string, string>,
  folder: string,
  names: Names = PUBLISHED,
): Promise<void> {
  const { outputFiles } = await build({
    absWorkingDir: join(__dirname, ".."),
    entryPoints: entries,
    outdir: folder,
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
    plugins: [linkTo(names)],
    footer: { js: EXPORT_DEFAULT },
    write: false,
  });
  for (const { path, text } of outputFiles) {
    writeWhole(path, text);
    if (text.startsWith("#!")) chmodSync(path, 0o755);
  }
}
