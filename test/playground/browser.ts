// Starts the playground as a user does, and a Chromium to look at it.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { binary, FLAGS } from "../bundlers/chromium";
import { root } from "../support/paths";

export const folder = join(root, "playground");

export function startServer(...args: string[]) {
  const command = ["--import", "tsx", join(folder, "main.ts"), ...args];
  const server = spawn(process.execPath, command, { cwd: root });
  const address = new Promise<string>((resolve, reject) => {
    let printed = "";
    function read(chunk: Buffer) {
      const found = /is at (http:\S+) /.exec((printed += chunk));
      if (found) resolve(found[1]);
    }
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    server.on("close", (status) => reject(new Error(`Exit ${status}: ${printed}`)));
  });
  return { address, stop: () => server.kill() };
}

/** Call it after the server has started, which installs the driver. */
export function launchChromium() {
  if (!binary) throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM.");
  return require(join(folder, "node_modules/playwright-core")).chromium.launch({
    executablePath: binary,
    // FLAGS turn it off where they must.
    chromiumSandbox: true,
    // The page stays open, and its time limit needs real time.
    args: FLAGS.filter((flag) => !/^--(dump-dom|virtual-time-budget)/.test(flag)),
  });
}
