// Installs the dependencies of a fresh clone. Plain JavaScript, because it runs before any
// TypeScript tool exists.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const root = new URL("..", import.meta.url);

if (!existsSync(new URL("node_modules/.package-lock.json", root))) {
  console.log("Installing dependencies (npm ci)");
  // `npm pack --dry-run` passes its flag on to the scripts that it runs.
  const command = "npm ci --ignore-scripts --include=dev --no-dry-run";
  execSync(command, { cwd: root, stdio: "inherit" });
}
