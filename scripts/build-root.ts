// Assembles the root package from the built workspaces: the same code, whose output imports
// `anybigint/runtime`. SWC, webpack 4 and older Metro ignore "exports", so what they load is in a
// folder of the entry's name.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { bundleForNode } from "./bundle-for-node";
import { writeHostEntries } from "./host-entries";
import { copySwc } from "./root-swc";
import { inRoot } from "./workspaces";
import { writeJson, writeWhole } from "./write-whole";

const RUNTIME = "anybigint/runtime";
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
  writeJson(inRoot("runtime/package.json"), { sideEffects, main, module, types });
}

export async function buildRoot(): Promise<{ hasSwc: boolean }> {
  await buildTools();
  copyRuntime();
  return { hasSwc: copySwc() };
}

if (require.main === module) void buildRoot();
