// Users' projects, outside the checkout so that nothing resolves from it by accident.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { root } from "../support/paths";

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true })), 120_000);

/** What npm and jest add for scripts of the checkout. npm passes on the flags of `npm test` too. */
const OF_THIS_RUN =
  /^(npm_(?!config)|npm_config_(local_prefix|ignore_scripts|loglevel)|NODE_ENV|JEST_|INIT_CWD)/;

const userEnvironment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THIS_RUN.test(name))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((bin) => !bin.includes(join("node_modules", ".bin")))
    .join(delimiter),
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  npm_config_prefer_offline: "true",
  NEXT_TELEMETRY_DISABLED: "1",
};

export const manifestOf = (folder: string) => require(join(root, folder, "package.json"));

export type Project = ReturnType<typeof createProject>;

export function createProject(files: Record<string, string | Buffer> = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "anybigint-")));
  folders.push(folder);
  const path = (name: string) => join(folder, name);

  function write(name: string, content: string | Buffer, mode?: number) {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content, { mode });
  }

  function attempt([command, ...args]: string[], env = {}, input: string | Buffer = "") {
    const options = { cwd: folder, env: { ...userEnvironment, ...env }, input, maxBuffer: 1 << 28 };
    return spawnSync(command, args, { ...options, encoding: "utf8" });
  }

  /** Throws unless the command succeeds. */
  function run(command: string[], env = {}) {
    const result = attempt(command, env);
    if (result.status === 0) return result;
    throw new Error(`${command.join(" ")}: ${result.error ?? result.stdout + result.stderr}`);
  }

  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    folder,
    path,
    write,
    attempt,
    run,
    read: (name: string) => fs.readFileSync(path(name), "utf8"),
    list: (name = ".") =>
      (fs.readdirSync(path(name), { recursive: true }) as string[])
        .filter((entry) => fs.statSync(path(join(name, entry))).isFile())
        .sort(),
  };
}

/** Copies what git would commit of a folder of the checkout. */
export function copyOf(folder: string) {
  const project = createProject();
  const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const cwd = join(root, folder);
  const names = spawnSync("git", list, { cwd, encoding: "utf8" }).stdout.split("\0");
  for (const name of names.filter((name) => name && fs.existsSync(join(cwd, name)))) {
    fs.cpSync(join(cwd, name), project.path(name));
  }
  return project;
}

/** Packs folders of the built checkout, and returns the paths of the tarballs. */
export function pack(...packages: string[]) {
  const project = createProject();
  const sources = packages.map((folder) => join(root, folder));
  const { stdout } = project.run(["npm", "pack", "--ignore-scripts", "--json", ...sources]);
  return JSON.parse(stdout).map(({ filename }) => project.path(filename)) as string[];
}
