import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join } from "node:path";
import { promisify } from "node:util";
import { createProject } from "../install/projects";
import { REMOVE_BIGINT } from "../support/realm";

export const binary =
  process.env.CHROMIUM ??
  process.env
    .PATH!.split(delimiter)
    .flatMap((bin) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(bin, name)),
    )
    .find((path) => existsSync(path));

/** Skipped on a machine without the browser. CI demands it. */
export const testInChromium = binary || process.env.CI ? test : test.skip;

export const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--virtual-time-budget=10000",
  "--dump-dom",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

const TYPES = { ".html": "text/html", ".js": "text/javascript" };

/** Serves `html` with the files of the folder, and returns the element #page once it has loaded. */
export async function render(folder: string, html: string, { bigint }: { bigint: boolean }) {
  if (!binary) throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM.");
  const page = bigint ? html : html.replace("<head>", `<head><script>${REMOVE_BIGINT}</script>`);
  const server = createServer(({ url }, response) => {
    const { pathname } = new URL(url!, "http://localhost");
    const file = join(folder, pathname === "/" ? "index.html" : pathname);
    if (!existsSync(file)) return response.writeHead(404).end();
    response.setHeader("Content-Type", TYPES[extname(file)] ?? "application/octet-stream");
    return response.end(pathname === "/" ? page : readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const profile = `--user-data-dir=${createProject().folder}`;
    const { stdout } = await promisify(execFile)(binary, [...FLAGS, profile, address]);
    return /<p id="page".*?<\/p>/s.exec(stdout)?.[0];
  } finally {
    server.close();
  }
}
