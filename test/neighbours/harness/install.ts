import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cache } from "../../support/paths";

/** Inside the checkout, so that the neighbours find its Babel, SWC, Jest and runtime as peers. */
export const neighboursFolder = join(cache, "neighbours");

/** Installs the packages of ../package.json, unless this lock file is installed already. */
export function installNeighbours(): void {
  const lock = readFileSync(join(__dirname, "../package-lock.json"), "utf8");
  const installed = join(neighboursFolder, "node_modules/.installed-lock");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lock) return;
  for (const name of ["package.json", "package-lock.json", ".npmrc"]) {
    cpSync(join(__dirname, "..", name), join(neighboursFolder, name));
  }
  process.stderr.write("Installing other plugins and bundlers into .cache/neighbours\n");
  const { status, stderr } = spawnSync(
    "npm ci --prefix . --no-bin-links --ignore-scripts --prefer-offline --no-audit --no-fund",
    { cwd: neighboursFolder, shell: true, encoding: "utf8" },
  );
  if (status !== 0) throw new Error(`Could not install into .cache/neighbours:\n${stderr}`);
  writeFileSync(installed, lock);
}
