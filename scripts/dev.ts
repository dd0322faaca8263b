// Watches the sources, and rebuilds what each change affects: without type declarations, and with
// the SWC plugin's quick profile.
import { watch } from "chokidar";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { relative, sep } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { affectedBy } from "./affected";
import { inRoot, readWorkspaces } from "./workspaces";

const NOT_A_SOURCE = /(^|\/)(node_modules|dist|target|test)(\/|$)/;
const SOURCE_TYPE = /\.(ts|rs|json|toml)$/;
/** Lets an editor or git finish writing a group of files. */
const QUIET_MILLISECONDS = 100;

const fromRoot = (path: string): string => relative(inRoot(), path).replaceAll(sep, "/");

async function succeeds(script: string, flags: string[] = []): Promise<boolean> {
  const args = [require.resolve("tsx/cli"), script, ...flags];
  const child = spawn(process.execPath, args, { cwd: inRoot(), stdio: "inherit" });
  const [status] = await once(child, "exit");
  return status === 0;
}

/** Returns whether every build succeeded. */
async function rebuild(files: string[]): Promise<boolean> {
  for (const { folder } of affectedBy(files, readWorkspaces())) {
    console.log(`Building ${folder}`);
    if (!(await succeeds(`${folder}/build.ts`, ["--no-types", "--quick"]))) return false;
  }
  console.log("Building the root package");
  return succeeds("scripts/build-root.ts");
}

/** The changed files that no finished round has covered. */
const pending = new Set<string>();
let rounds = Promise.resolve();
let isWaiting = false;

async function round(): Promise<void> {
  await delay(QUIET_MILLISECONDS);
  isWaiting = false;
  const files = [...pending];
  pending.clear();
  const isBuilt = await rebuild(files).catch((error) => console.error(error));
  if (!isBuilt) for (const file of files) pending.add(file);
  console.log(`${isBuilt ? "Built" : "The build failed"}. Watching for changes`);
}

watch(
  ["data", "packages", "scripts"].map((folder) => inRoot(folder)),
  { ignoreInitial: true, ignored: (path) => NOT_A_SOURCE.test(fromRoot(path)) },
)
  .on("ready", () => console.log("Watching for changes"))
  .on("all", (_event, path) => {
    if (!SOURCE_TYPE.test(path)) return;
    pending.add(fromRoot(path));
    if (!isWaiting) rounds = rounds.then(round);
    isWaiting = true;
  });
