// npm runs this before it packs the root package, which is how a git URL gets installed. It runs on
// users' machines, so it installs nothing, and a missing Rust toolchain is no failure.
import { execSync, spawnSync, type ExecSyncOptions } from "node:child_process";
import { closeSync, constants, openSync, writeSync } from "node:fs";
import { buildRoot } from "./build-root";
import { SWC_MISSING } from "./root-swc";
import { inRoot } from "./workspaces";

// Yarn takes all that `npm pack` writes to standard output for the tarball's name.
const options: ExecSyncOptions = { cwd: inRoot(), stdio: ["ignore", 2, 2] };

/** npm hides the output of a dependency's scripts, unless it is given --foreground-scripts. */
function tellUser(message: string): void {
  console.warn(message);
  if (process.stderr.isTTY) return;
  try {
    const terminal = openSync("/dev/tty", constants.O_WRONLY);
    writeSync(terminal, `\r${message}\n`);
    closeSync(terminal);
  } catch {
    // Without a terminal, `anybigint/swc` still gives the message when it is used.
  }
}

async function prepare(): Promise<void> {
  // The root package takes the runtime and the type declarations from these.
  const workspaces = ["runtime", "babel-plugin", "generated", "unplugin", "register", "jest"];
  execSync(`npm run build ${workspaces.map((name) => `-w packages/${name}`).join(" ")}`, options);
  spawnSync("npm run build -w packages/swc-plugin -- --no-install", {
    ...options,
    shell: true,
    // Under CI, that build takes a missing toolchain for an error.
    env: { ...process.env, CI: "" },
  });
  const { hasSwc } = await buildRoot();
  if (!hasSwc) tellUser(SWC_MISSING);
}

// For a git URL, npm first installs the clone's dependencies and then packs it. Both run this.
const isFirstOfTwo = process.env._PACOTE_NO_PREPARE_ && !process.env.npm_package_resolved;
if (!isFirstOfTwo) void prepare();
