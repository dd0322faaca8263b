import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { root } from "./paths";

/** Installs the packages of the project in `source` into `folder`, unless its lock file is installed already. */
export function installProject(source: string, folder: string, description: string): void {
  const lock = readFileSync(join(source, "package-lock.json"), "utf8");
  const installed = join(folder, "node_modules/.installed-lock");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lock) return;
  for (const name of ["package.json", "package-lock.json", ".npmrc"]) {
    cpSync(join(source, name), join(folder, name));
  }
  const place = relative(root, folder);
  process.stderr.write(`Installing ${description} into ${place}\n`);
  const { status, stderr } = spawnSync(
    "npm ci --prefix . --no-bin-links --ignore-scripts --prefer-offline --no-audit --no-fund",
    { cwd: folder, shell: true, encoding: "utf8" },
  );
  if (status !== 0) throw new Error(`Could not install into ${place}:\n${stderr}`);
  writeFileSync(installed, lock);
}
