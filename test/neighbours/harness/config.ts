// The options of Babel and SWC for a pipeline, with our plugin in its place.
import { createRequire } from "node:module";
import { join } from "node:path";
import { cache, root } from "../../support/paths";
import type { Listing, Pipeline } from "./case";
import { neighboursFolder } from "./install";

export const load = createRequire(join(neighboursFolder, "package.json"));

function listed(others: unknown[], ours: unknown, listing: Listing): unknown[] {
  if (listing === "absent") return others;
  return listing === "first" ? [ours, ...others] : [...others, ours];
}

export function babelOptions({ babel, options = {} }: Pipeline, listing: Listing): object {
  const { plugins = [], presets = [] } = babel!;
  const ours = [join(root, "packages/babel-plugin/dist/index.js"), options];
  // Plugins run before presets, and the first preset runs last.
  const place =
    listing === "last" && plugins.length === 0
      ? { presets: [{ plugins: [ours] }, ...presets] }
      : { plugins: listed(plugins, ours, listing) };
  const alone = { babelrc: false, configFile: false, browserslistConfigFile: false };
  return { ...alone, sourceType: "unambiguous", ...babel, ...place };
}

export function swcOptions({ swc, options = {} }: Pipeline, listing: Listing): object {
  const { plugins = [], jsc, ...rest } = swc!;
  const others = plugins.map(([name, settings]) => [load.resolve(name), settings]);
  const ours = [join(root, "packages/swc-plugin/dist/anybigint.wasm"), options];
  const experimental = {
    plugins: listed(others, ours, listing),
    // With no other Wasm plugin, the neighbours are SWC's own passes.
    ...(listing === "first" && others.length === 0 && { runPluginFirst: true }),
    cacheRoot: join(cache, "swc"),
  };
  const target = rest.env ? {} : { target: "es2017" };
  const parser = { syntax: "ecmascript", jsx: true, decorators: true };
  return {
    swcrc: false,
    isModule: "unknown",
    ...rest,
    jsc: { ...target, parser, ...jsc, experimental },
  };
}
