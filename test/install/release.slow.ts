// Releases a clean clone to a registry that the test starts, and installs from there by name.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { changelogVersion } from "../../scripts/changelog";
import { root } from "../support/paths";
import { cleanClone } from "./git";
import { LAYOUTS, testJobs, WORKSPACES } from "./layouts";
import { requireOwnRegistry, startRegistry, type Registry } from "./local-registry";
import { PACKAGE_MANAGERS } from "./package-managers";
import { createProject, manifestOf, pack } from "./projects";
import { machineWithoutRust } from "./without-rust";

jest.setTimeout(1_800_000);

const FOLDERS = [".", ...WORKSPACES];
const WASM = "packages/swc-plugin/dist";
const CARGO_TARGET_DIR = process.env.CARGO_TARGET_DIR ?? join(root, "packages/swc-plugin/target");
const version = changelogVersion();

const clone = cleanClone();
const remote = createProject();
const git = (...args: string[]) => clone.run(["git", ...args]).stdout.trim();
const manifestInClone = (folder: string) => JSON.parse(clone.read(join(folder, "package.json")));
let registry: Registry;

/** Spares a Rust build. The clone's own build takes these files only if they match its sources. */
const copyWasm = () => cpSync(join(root, WASM), clone.path(WASM), { recursive: true });

function removeBuilds() {
  const ignored = git("ls-files", "--others", "--ignored", "--exclude-standard", "--directory");
  for (const path of ignored.split("\n").filter((path) => path && !path.includes("node_modules"))) {
    rmSync(clone.path(path), { recursive: true });
  }
  copyWasm();
}

function release(env = {}) {
  requireOwnRegistry(clone, FOLDERS.map(manifestInClone), registry);
  const command = ["npm", "run", "release", "--", "--yes", "--registry", registry.url];
  const { status, stdout, stderr } = clone.attempt(command, {
    ...registry.env,
    CARGO_TARGET_DIR,
    ...env,
  });
  return { status, log: stdout + stderr };
}

const stored = (folder: string, file = "") =>
  registry.home.path(join("storage", manifestOf(folder).name, file));
const publishedTarball = (folder: string) =>
  stored(folder, `${basename(manifestOf(folder).name)}-${version}.tgz`);
const filesIn = (tarball: string) => clone.run(["tar", "-tzf", tarball]).stdout.split("\n").sort();

async function published(folder: string) {
  const response = await fetch(registry.url + manifestOf(folder).name);
  return ((await response.json()) as any).versions?.[version];
}

beforeAll(async () => {
  // Right after a release, the changelog names no new version, so the clone goes back to an older.
  if (version === manifestOf(".").version) {
    clone.write("lerna.json", clone.read("lerna.json").replace(`"${version}"`, '"0.0.0"'));
    git("commit", "--all", "--message", "Unreleased");
  }
  remote.run(["git", "init", "--quiet", "--bare"]);
  git("remote", "add", "origin", remote.folder);
  git("push", "--quiet", "--set-upstream", "origin", "main");
  registry = await startRegistry();
});
afterAll(() => registry?.stop());

// The first of these finds no node_modules either.
test.each(FOLDERS.toReversed())("%s packs from a clean clone as from a built one", (folder) => {
  removeBuilds();
  const out = createProject();
  const command = ["npm", "pack", "--pack-destination", out.folder];
  clone.run(folder === "." ? command : [...command, "-w", folder], { CARGO_TARGET_DIR });
  expect(filesIn(out.path(out.list()[0]))).toEqual(filesIn(pack(folder)[0]));
});

test("this test refuses a registry that is not its own", () => {
  const manifests = [{ publishConfig: { registry: `${registry.url}other/` } }];
  expect(() => requireOwnRegistry(clone, manifests, registry)).toThrow("Refusing");
  const env = { ...registry.env, npm_config_registry: `${registry.url}other/` };
  expect(() => requireOwnRegistry(clone, [], { ...registry, env })).toThrow("Refusing");
});

test("without Rust, a plugin that is not the release build stops it before the tag", async () => {
  clone.write(`${WASM}/root/anybigint.wasm`, "another build");
  const { status, log } = release({ ...machineWithoutRust().env, CI: "" });
  expect(log).toContain("Found no Rust");
  expect(status).toBe(1);
  expect(git("tag")).toBe("");
  expect(await published(".")).toBeUndefined();
});

describe("npm run release", () => {
  beforeAll(() => {
    removeBuilds();
    clone.write("packages/cli/dist/left-over.js", "");
    const { status, log } = release();
    if (status !== 0) throw new Error(log);
  });

  test("commits, tags and pushes the changelog's version", () => {
    expect(remote.run(["git", "describe", "main"]).stdout).toBe(`v${version}\n`);
    expect(git("status", "--porcelain")).toBe("");
    expect(JSON.parse(clone.read("package-lock.json")).version).toBe(version);
  });

  test.each(FOLDERS)("publishes %s whole, asking for no older runtime", async (folder) => {
    expect(filesIn(publishedTarball(folder))).toEqual(filesIn(pack(folder)[0]));
    const rangesOf = ({ dependencies, peerDependencies }: any) =>
      [dependencies, peerDependencies].map((ranges) => ranges?.["@anybigint/runtime"]);
    const [dependency, peer] = rangesOf(manifestOf(folder));
    const expected = [dependency && version, peer && `>=${version}`];
    expect(rangesOf(await published(folder))).toEqual(expected);
  });

  test("publishes the release builds of the SWC plugin in the root package", () => {
    const { run, path } = createProject();
    run(["tar", "-xzf", publishedTarball(".")]);
    const files = { swc: "anybigint.wasm", "swc-1.15": "anybigint-swc-1.15.wasm" };
    for (const [entry, file] of Object.entries(files)) {
      const built = readFileSync(clone.path(`${WASM}/root/${file}`));
      expect(readFileSync(path(`package/${entry}/plugin.wasm`)).equals(built)).toBe(true);
    }
  });

  test("run again, publishes what is missing", async () => {
    rmSync(stored("packages/cli"), { recursive: true });
    expect(await published("packages/cli")).toBeUndefined();
    expect(release()).toMatchObject({ status: 0 });
    expect(await published("packages/cli")).toBeDefined();
  });

  test("after further commits, asks for a new section in the changelog", () => {
    git("commit", "--allow-empty", "--message", "Later");
    expect(release()).toEqual({ status: 1, log: expect.stringContaining("Start a new section") });
  });

  describe.each(PACKAGE_MANAGERS)("then $name", (manager) => {
    describe.each(LAYOUTS)("installs by name, with $runtime", (layout) => {
      const project = createProject({ "package.json": "{}" });
      beforeAll(() => {
        const names = layout.folders.map((folder) => manifestOf(folder).name);
        manager.add(project, [...names, "@babel/core@7"], registry);
      });

      test("the command has the version", () => {
        const { stdout } = project.run([project.path("node_modules/.bin/anybigint"), "--version"]);
        expect(stdout).toBe(`${version}\n`);
      });
      testJobs(project, layout);
    });
  });
});
