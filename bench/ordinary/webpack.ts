// One production build, set up as a user would for old engines.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
import { projectFolder, requireInProject } from "./project";

const TARGETS = "ie 11";

export const PLUGINS = ["babel", "swc"] as const;

export interface Lowering {
  plugin: (typeof PLUGINS)[number];
  /** A built checkout of this repository, which supplies the plugin and the runtime. */
  checkout: string;
}

export interface Job {
  entry: string;
  output: string;
  minify: boolean;
  /** Without one, the build is the untouched control. */
  lowering?: Lowering;
}

interface Stats {
  hasErrors(): boolean;
  hasWarnings(): boolean;
  toString(preset: string): string;
}

export function pluginFile({ plugin, checkout }: Lowering): string {
  const file = plugin === "babel" ? "index.js" : "anybigint.wasm";
  return join(checkout, `packages/${plugin}-plugin/dist`, file);
}

export function runtimeFolder({ checkout }: Lowering): string {
  return join(checkout, "packages/runtime");
}

function loaders(lowering?: Lowering): object[] {
  const babel = {
    loader: requireInProject.resolve("babel-loader"),
    options: {
      babelrc: false,
      configFile: false,
      targets: TARGETS,
      sourceType: "unambiguous",
      compact: false,
      // The bundle's map only has to tell the files apart.
      sourceMaps: false,
      presets: [requireInProject.resolve("@babel/preset-env")],
      plugins: lowering?.plugin === "babel" ? [pluginFile(lowering)] : [],
    },
  };
  if (lowering?.plugin !== "swc") return [babel];
  const options = { wasm: pluginFile(lowering), targets: TARGETS };
  // webpack runs the last loader first.
  return [babel, { loader: join(__dirname, "swc-loader.ts"), options }];
}

function configuration({ entry, output, minify, lowering }: Job, linkedModules: string): object {
  const Terser = requireInProject("terser-webpack-plugin");
  return {
    mode: "production",
    context: projectFolder,
    target: ["web", "es5"],
    entry,
    output: {
      path: dirname(output),
      filename: basename(output),
      library: { type: "var", name: "workload" },
      devtoolModuleFilenameTemplate: "[absolute-resource-path]",
    },
    devtool: lowering && minify ? "hidden-nosources-source-map" : false,
    resolve: { modules: [linkedModules, "node_modules"] },
    module: {
      parser: { javascript: { exportsPresence: "error" } },
      rules: [{ test: /\.[cm]?js$/, use: loaders(lowering) }],
    },
    // Moment's optional locales, which its users leave out in the same way.
    plugins: [
      new (requireInProject("webpack").IgnorePlugin)({
        resourceRegExp: /^\.\/locale$/,
        contextRegExp: /moment$/,
      }),
    ],
    optimization: {
      minimize: minify,
      minimizer: [
        new Terser({
          parallel: false,
          extractComments: false,
          terserOptions: { format: { comments: false } },
        }),
      ],
    },
    performance: false,
  };
}

/** Writes a script that defines `workload`. One that is lowered and minified gets a source map. */
export async function runWebpack(job: Job): Promise<void> {
  // A link rather than an alias, so that the runtime's own `exports` choose its files.
  const linkedModules = mkdtempSync(join(tmpdir(), "anybigint-"));
  try {
    if (job.lowering) {
      mkdirSync(join(linkedModules, "@anybigint"));
      symlinkSync(
        runtimeFolder(job.lowering),
        join(linkedModules, "@anybigint/runtime"),
        "junction",
      );
    }
    const stats: Stats = await promisify(requireInProject("webpack"))(
      configuration(job, linkedModules),
    );
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    if (stats.hasWarnings()) console.error(`${job.output}:\n${stats.toString("errors-warnings")}`);
  } finally {
    rmSync(linkedModules, { recursive: true });
  }
}
