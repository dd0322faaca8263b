// The user's project that the libraries are built in. It has its own lock, and lives in .cache.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { cache } from "../../test/support/paths";

export const projectFolder = join(cache, "ordinary");
export const requireInProject = createRequire(join(projectFolder, "package.json"));
export const lockFile = join(__dirname, "package-lock.json");

/** Changes whenever the content of one of these files or folders does. */
export function fingerprint(paths: string[]): string {
  const hash = createHash("sha256");
  for (const path of paths) {
    if (!statSync(path).isDirectory()) hash.update(readFileSync(path));
    else hash.update(fingerprint(readdirSync(path).map((name) => join(path, name))));
  }
  return hash.digest("hex");
}

export function installProject(): void {
  const stamp = join(projectFolder, "node_modules/.installed");
  const wanted = fingerprint([lockFile]);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  console.error("Installing the benchmark's libraries and webpack into .cache/ordinary");
  mkdirSync(projectFolder, { recursive: true });
  for (const name of ["package.json", "package-lock.json", ".npmrc"]) {
    copyFileSync(join(__dirname, name), join(projectFolder, name));
  }
  execSync("npm ci --prefix . --include=dev --ignore-scripts", {
    cwd: projectFolder,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  writeFileSync(stamp, wanted);
}
