// `npm run playground`: installs the editor, builds the page and serves it to this machine alone.
import { Command, InvalidArgumentError } from "commander";
import { context } from "esbuild";
import { buildPage, pageFolder } from "./build";
import { installPackages } from "./install";

const HOST = "127.0.0.1";

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Expected a number from 0 to 65535.");
}

async function main(): Promise<void> {
  const options = new Command("npm run playground --")
    .option("--port <number>", "the port (default: the first free one from 8000)", parsePort)
    .parse()
    .opts<{ port?: number }>();
  installPackages();
  await buildPage();
  const server = await context({ logLevel: "silent" });
  const { port } = await server.serve({ host: HOST, port: options.port, servedir: pageFolder });
  console.log(`The playground is at http://${HOST}:${port}/ (Ctrl+C stops it)`);
}

main().catch((error: Error) => {
  console.error(`Cannot start the playground: ${error.message}`);
  process.exit(1);
});
