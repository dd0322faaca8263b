import { build, type Plugin } from "esbuild";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import rules from "../data/rules.json";
import { writeWhole } from "./write-whole";

/** `require` and a default import must both give a plugin's function itself. */
const EXPORT_DEFAULT = `if (module.exports.default) {
  module.exports = Object.assign(module.exports.default, { default: module.exports.default });
}`;

function linkTo(runtime: string): Plugin {
  return {
    name: "link",
    setup(bundler) {
      bundler.onLoad({ filter: /data[/\\]rules\.json$/ }, () => ({
        contents: JSON.stringify({ ...rules, defaultRuntime: runtime }),
        loader: "json",
      }));
    },
  };
}

/**
 * Builds each entry as one CommonJS file in `folder`. Dependencies stay outside, except the
 * workspaces that tsconfig.json maps to their sources. `runtime` is what compiled code imports.
 */
export async function bundleForNode(
  entries: Record<string, string>,
  folder: string,
  runtime: string = rules.defaultRuntime,
): Promise<void> {
  const { outputFiles } = await build({
    absWorkingDir: join(__dirname, ".."),
    entryPoints: entries,
    outdir: folder,
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
    plugins: [linkTo(runtime)],
    footer: { js: EXPORT_DEFAULT },
    write: false,
  });
  for (const { path, text } of outputFiles) {
    writeWhole(path, text);
    if (text.startsWith("#!")) chmodSync(path, 0o755);
  }
}
