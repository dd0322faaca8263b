// Each library's bundles, which are kept until something that went into them changes.
import { transformSync } from "esbuild";
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Library } from "./libraries";
import { fingerprint, lockFile, projectFolder } from "./project";
import { gzippedSize, withoutFolder } from "./size";
import { pluginFile, runtimeFolder, runWebpack, type Lowering } from "./webpack";

export interface Build {
  file: string;
  code: string;
  /** Gzipped, runtime aside. */
  libraryBytes: number;
  /** What the runtime adds to the gzipped bundle. */
  runtimeBytes: number;
}

const BUILD_SCRIPTS = ["builds.ts", "webpack.ts", "swc-loader.ts", "size.ts"];

function ingredients(workload: string, lowering?: Lowering): string[] {
  const common = [workload, lockFile, ...BUILD_SCRIPTS.map((name) => join(__dirname, name))];
  if (!lowering) return common;
  const runtime = ["package.json", "dist"].map((name) => join(runtimeFolder(lowering), name));
  return [...common, pluginFile(lowering), ...runtime];
}

/** Puts the workload into the project as JavaScript, where its imports find the libraries. */
function writeEntry(name: string, workload: string): string {
  const entry = join(projectFolder, "src", `${name}.js`);
  mkdirSync(join(projectFolder, "src"), { recursive: true });
  writeFileSync(entry, transformSync(readFileSync(workload), { loader: "ts" }).code);
  return entry;
}

export async function buildLibrary(
  { name }: Library,
  minify: boolean,
  lowering?: Lowering,
): Promise<Build> {
  const workload = join(__dirname, "workloads", `${name}.ts`);
  const key = fingerprint(ingredients(workload, lowering)).slice(0, 10);
  const stem = `${name}-${lowering?.plugin ?? "untouched"}-${key}${minify ? ".min" : ""}`;
  const file = join(projectFolder, "builds", `${stem}.js`);
  // Written last, so it also says that the build is whole.
  const sizesFile = join(projectFolder, "builds", `${stem}.json`);
  if (!existsSync(sizesFile)) {
    await runWebpack({ entry: writeEntry(name, workload), output: file, minify, lowering });
    const code = readFileSync(file, "utf8");
    const libraryBytes = gzippedSize(
      lowering && minify
        ? withoutFolder(
            code,
            readFileSync(`${file}.map`, "utf8"),
            realpathSync(runtimeFolder(lowering)),
          )
        : code,
    );
    rmSync(`${file}.map`, { force: true });
    writeFileSync(
      sizesFile,
      JSON.stringify({ libraryBytes, runtimeBytes: gzippedSize(code) - libraryBytes }),
    );
  }
  return { file, code: readFileSync(file, "utf8"), ...JSON.parse(readFileSync(sizesFile, "utf8")) };
}
