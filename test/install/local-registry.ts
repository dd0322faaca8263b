// A registry on this machine, which takes our packages and passes on requests for the others.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { installProject } from "../support/install-project";
import { cache } from "../support/paths";
import { createProject, type Project } from "./projects";

const HOST = "127.0.0.1";
const toolsFolder = join(cache, "registry");

/** The command that runs a script of ./registry/package.json's packages. */
export const tool = (script: string) => ["node", join(toolsFolder, "node_modules", script)];

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Names `url` to every client, and hides the user's own settings and tokens from them. */
function environmentFor(url: string, home: Project) {
  const settings = /^(npm_config_|yarn_|pnpm_|actions_id_token)|^(npm|node)_\w*token$/i;
  const hidden = Object.keys(process.env).filter((name) => settings.test(name));
  const token = `${url.replace("http:", "")}:_authToken=anonymous`;
  home.write(".npmrc", `registry=${url}\n@anybigint:registry=${url}\n${token}\n`);
  home.write("global.npmrc", "");
  return {
    ...Object.fromEntries(hidden.map((name) => [name, undefined])),
    npm_config_userconfig: home.path(".npmrc"),
    npm_config_globalconfig: home.path("global.npmrc"),
    npm_config_registry: url,
    npm_config_cache: home.path("npm"),
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
    NX_DAEMON: "false",
  };
}

export type Registry = Awaited<ReturnType<typeof startRegistry>>;

export async function startRegistry() {
  installProject(join(__dirname, "registry"), toolsFolder, "a registry, pnpm and Yarn");
  const home = createProject();
  const url = `http://${HOST}:${await freePort()}/`;
  // With no `proxy`, the usual registry is never asked about our names.
  const ours = { access: "$all", publish: "$all" };
  const config = {
    storage: home.path("storage"),
    max_body_size: "100mb",
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
    uplinks: { usual: { url: home.run(["npm", "config", "get", "registry"]).stdout.trim() } },
    packages: { anybigint: ours, "@anybigint/*": ours, "**": { access: "$all", proxy: "usual" } },
  };
  home.write("config.yaml", JSON.stringify(config));

  const [node, script] = tool("verdaccio/bin/verdaccio");
  const args = [script, "--config", home.path("config.yaml"), "--listen", url];
  const server = spawn(node, args, { stdio: ["ignore", "ignore", "inherit"] });
  const exit = once(server, "exit");
  const stop = async () => void (server.kill(), await exit);
  for (let tries = 0; !(await fetch(`${url}-/ping`).catch(() => undefined))?.ok; tries++) {
    if (server.exitCode !== null || tries === 240) {
      await stop();
      throw new Error("The local registry did not start");
    }
    await delay(250);
  }
  return { url, home, env: environmentFor(url, home), stop };
}

/** Throws unless every setting that could choose where `clone` publishes names this registry. */
export function requireOwnRegistry(clone: Project, manifests: any[], { url, env }: Registry) {
  const { registry, command } = JSON.parse(clone.read("lerna.json"));
  const inFiles = [{ registry }, command?.publish, ...manifests.map((it) => it.publishConfig)]
    .flatMap((settings) => Object.entries(settings ?? {}))
    .filter(([key, value]) => key.endsWith("registry") && value)
    .map(([, value]) => value);
  const inNpm = ["registry", "@anybigint:registry"].map((key) =>
    clone.run(["npm", "config", "get", key], env).stdout.trim(),
  );
  const other = [...inFiles, ...inNpm].find((found) => found !== url);
  if (other !== undefined) throw new Error(`Refusing to publish: the registry would be ${other}`);
}
