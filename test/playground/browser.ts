// Starts the playground as a user does, and a Chromium to look at it.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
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
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const paths = process.env
    .PATH!.split(delimiter)
    .flatMap((bin) => names.map((name) => join(bin, name)));
  const executablePath = process.env.CHROMIUM ?? paths.find((path) => existsSync(path));
  if (!executablePath) throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM.");
  return require(join(folder, "node_modules/playwright-core")).chromium.launch({
    executablePath,
    chromiumSandbox: process.getuid?.() !== 0,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}
