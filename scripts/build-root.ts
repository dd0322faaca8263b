// Assembles the root package from the built workspaces: the same code, whose output imports
// `anybigint/runtime`. SWC, webpack 4 and older Metro ignore "exports", so what they load is in a
// folder of the entry's name.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { bundleForNode } from "./bundle-for-node";
import { writeHostEntries } from "./host-entries";
import { moduleThatSays, SWC_MISSING, withDefaultRuntime } from "./root-swc";
import { writeWhole } from "./write-whole";

const RUNTIME = "anybigint/runtime";
const SWC_ENTRIES = { swc: "anybigint.wasm", "swc-1.15": "anybigint-swc-1.15.wasm" };
const SOURCES = {
  babel: "babel-plugin/src/index.ts",
  cli: "cli/src/cli.ts",
  worker: "cli/src/worker.ts",
  register: "register/src/index.ts",
  "register-hooks": "register/src/hooks.ts",
  jest: "jest/src/index.ts",
  "jest-matchers": "jest/src/matchers.ts",
  unplugin: "unplugin/src/index.ts",
  "webpack-loader": "unplugin/src/webpack-loader.ts",
};
const DECLARATIONS = {
  babel: "babel-plugin/dist/index.d.ts",
  jest: "jest/dist/index.d.ts",
  register: "register/dist/register.d.ts",
  unplugin: "unplugin/dist/unplugin.d.ts",
};

const inRoot = (...path: string[]): string => join(__dirname, "..", ...path);

function writeManifest(folder: string, fields: object): void {
  writeWhole(inRoot(folder, "package.json"), `${JSON.stringify(fields, null, 2)}\n`);
}

async function buildTools(): Promise<void> {
  const entries = Object.entries(SOURCES).map(([name, path]) => [name, inRoot("packages", path)]);
  await bundleForNode(Object.fromEntries(entries), inRoot("dist"), RUNTIME);
  writeHostEntries(inRoot("dist"));
  for (const [name, path] of Object.entries(DECLARATIONS)) {
    const types = inRoot("packages", path);
    if (existsSync(types)) writeWhole(inRoot(`dist/${name}.d.ts`), readFileSync(types));
  }
}

function copyRuntime(): void {
  const source = inRoot("packages/runtime");
  const manifest = JSON.parse(readFileSync(join(source, "package.json"), "utf8"));
  for (const folder of manifest.files) {
    for (const name of readdirSync(join(source, folder), { recursive: true, encoding: "utf8" })) {
      const file = join(source, folder, name);
      if (statSync(file).isFile()) writeWhole(inRoot("runtime", folder, name), readFileSync(file));
    }
  }
  const { sideEffects, main, module, types } = manifest;
  writeManifest("runtime", { sideEffects, main, module, types });
}

/** Returns whether the real plugins were there. */
function copySwc(): boolean {
  let isComplete = true;
  for (const [entry, file] of Object.entries(SWC_ENTRIES)) {
    const built = inRoot("packages/swc-plugin/dist", file);
    isComplete &&= existsSync(built);
    const wasm = existsSync(built)
      ? withDefaultRuntime(readFileSync(built), RUNTIME)
      : moduleThatSays(SWC_MISSING);
    writeWhole(inRoot(entry, "plugin.wasm"), wasm);
    writeManifest(entry, { main: "./plugin.wasm" });
  }
  return isComplete;
}

export async function buildRoot(): Promise<{ hasSwc: boolean }> {
  await buildTools();
  copyRuntime();
  return { hasSwc: copySwc() };
}

if (require.main === module) void buildRoot();
