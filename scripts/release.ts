// Versions and publishes every package as the changelog's first version. Arguments go to lerna.
import { execFileSync, spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { version as current } from "../lerna.json";
import { changelogVersion } from "./changelog";
import { inRoot, readWorkspaces } from "./workspaces";

const git = (...args: string[]): string =>
  execFileSync("git", args, { cwd: inRoot(), encoding: "utf8" }).trim();

function runTool(script: string, args: string[]): void {
  const options = { cwd: inRoot(), stdio: "inherit" } as const;
  const { status } = spawnSync(process.execPath, [require.resolve(script), ...args], options);
  if (status !== 0) throw new Error("The release stopped. Run it again once the cause is gone.");
}

/** What to tell lerna: the new version, or to finish a release that stopped after its tag. */
function chooseBump(): string {
  const version = changelogVersion();
  if (version !== current) return version;
  if (git("tag", "--points-at", "HEAD").split("\n").includes(`v${version}`)) return "from-package";
  throw new Error(`The packages are at ${version} already. Start a new section in CHANGELOG.md.`);
}

/** Files of an earlier build would be packed too. The SWC plugin checks its own. */
function removeBuilds(): void {
  const workspaces = readWorkspaces().filter(({ name }) => name !== "@anybigint/swc-plugin");
  for (const folder of ["dist", "runtime", ...workspaces.map(({ folder }) => `${folder}/dist`)]) {
    rmSync(inRoot(folder), { recursive: true, force: true });
  }
}

try {
  const bump = chooseBump();
  const changes = git("status", "--porcelain");
  if (changes) throw new Error(`Commit or remove these first:\n${changes}`);
  // Packing does this too, but by then the version is tagged and pushed.
  runTool("tsx/cli", ["packages/swc-plugin/build.ts", "--required"]);
  removeBuilds();
  runTool("lerna/dist/cli.js", ["publish", bump, ...process.argv.slice(2)]);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
