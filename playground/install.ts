import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The playground has its own lock, so that nobody installs an editor to build the compiler. */
export function installPackages(): void {
  const lock = readFileSync(join(__dirname, "package-lock.json"), "utf8");
  const installed = join(__dirname, "node_modules/.installed-lock");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lock) return;
  console.log("Installing the playground's packages (npm ci)");
  execSync("npm ci --prefix . --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: __dirname,
    stdio: "inherit",
  });
  writeFileSync(installed, lock);
}
