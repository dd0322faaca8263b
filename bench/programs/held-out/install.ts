import { execSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cache } from "../../../test/support/paths";

const folder = join(cache, "held-out");

/** Installs the libraries of the lock file unless they are there, and returns their folder. */
export function installLibraries(): string {
  const lock = join(__dirname, "package-lock.json");
  const installed = join(folder, "installed-lock.json");
  if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(lock))) {
    console.error("Installing the held-out libraries from npm into .cache/held-out");
    mkdirSync(folder, { recursive: true });
    for (const name of ["package.json", "package-lock.json", ".npmrc"])
      copyFileSync(join(__dirname, name), join(folder, name));
    execSync("npm ci --prefix . --ignore-scripts --no-audit --no-fund", { cwd: folder });
    copyFileSync(lock, installed);
  }
  return join(folder, "node_modules");
}
