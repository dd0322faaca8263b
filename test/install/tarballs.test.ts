import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compilers, swc } from "../support/compilers";
import { root } from "../support/paths";
import * as jobs from "./jobs";
import { createProject, pack } from "./projects";

const hasSwc = compilers.includes(swc);
const testSwc = hasSwc ? test : test.skip;
const manifestOf = (folder: string) => require(join(root, folder, "package.json"));
const WORKSPACES = readdirSync(join(root, "packages"))
  .map((name) => `packages/${name}`)
  .filter((folder) => !manifestOf(folder).private);
const tool = (name: string) => join(root, "node_modules/.bin", name);

const tarballs: Record<string, string> = {};
beforeAll(() => {
  const folders = [".", ...WORKSPACES];
  pack(...folders).forEach((path, index) => (tarballs[folders[index]] = path));
});

describe.each([".", ...WORKSPACES.filter((name) => hasSwc || !name.includes("swc"))])(
  "the tarball of %s",
  (folder) => {
    const project = createProject();

    test("has a README and the licence, and no sources", () => {
      project.run(["tar", "-xzf", tarballs[folder]]);
      expect(project.read("package/README.md")).toContain("anybigint");
      expect(project.read("package/LICENSE")).toBe(readFileSync(join(root, "LICENSE"), "utf8"));
      expect(project.list("package").filter((name) => /(?<!\.d)\.ts$|\.rs$/.test(name))).toEqual(
        [],
      );
    });

    test("passes publint", () => {
      const { status, stdout } = project.attempt([
        tool("publint"),
        "run",
        "--strict",
        tarballs[folder],
      ]);
      expect({ status, stdout }).toMatchObject({ status: 0 });
    });

    if (/cli|swc/.test(folder)) return;
    test("passes Are the Types Wrong", () => {
      const wasm = ["--exclude-entrypoints", "swc", "swc-1.15"];
      const { status, stdout } = project.attempt([tool("attw"), tarballs[folder], ...wasm]);
      expect(stdout).toContain("No problems found");
      expect(status).toBe(0);
    });
  },
);

test("the root package depends on all that the workspaces in it do", () => {
  const needed = WORKSPACES.flatMap((folder) =>
    Object.entries(manifestOf(folder).dependencies ?? {}),
  );
  const foreign = needed.filter(([name]) => !name.startsWith("@anybigint/"));
  // The Babel plugin's peer comes along, so that the root package works alone.
  const names = [...new Map(foreign).keys(), "@babel/core"];
  expect(Object.keys(manifestOf(".").dependencies)).toEqual(names.sort());
});

describe.each([
  {
    folders: ["."],
    babel: "anybigint/babel",
    swc: ["anybigint/swc", "anybigint/swc-1.15"],
    vite: "anybigint/vite",
    bundlers: "anybigint",
    scope: "anybigint",
    runtime: "anybigint/runtime",
  },
  {
    folders: WORKSPACES,
    babel: "@anybigint/babel-plugin",
    swc: ["@anybigint/swc-plugin", "@anybigint/swc-plugin/swc-1.15"],
    vite: "@anybigint/vite-plugin",
    bundlers: "@anybigint/unplugin",
    scope: "@anybigint",
    runtime: "@anybigint/runtime",
  },
])(
  "installed from tarballs, with $runtime",
  ({ folders, babel, swc, vite, bundlers, scope, runtime }) => {
    const project = createProject({ "package.json": "{}" });
    beforeAll(() => {
      const files = folders.map((folder) => tarballs[folder]);
      project.run(["npm", "install", "--ignore-scripts", ...files]);
    });

    test("the command works", () => jobs.expectCommandToWork(project, runtime));
    test("the Babel plugin works", () => jobs.expectBabelToWork(project, babel, runtime));
    testSwc("the SWC plugin works", () => jobs.expectSwcToWork(project, swc, runtime));
    test("the runtime's entries load", () => jobs.expectEntriesToLoad(project, runtime));
    test("the bundler plugin works", () =>
      jobs.expectBundlerPluginToWork(project, (host) => `${bundlers}/${host}`));
    test("register works", () => jobs.expectRegisterToWork(project, `${scope}/register`));
    test("the Jest transformer works", () => jobs.expectJestToWork(project, `${scope}/jest`));
    test("the Vite plugin loads", () => {
      project.write("vite.mjs", `import plugin from "${vite}"; console.log(plugin().name);`);
      expect(project.run(["node", "vite.mjs"]).stdout).toBe("anybigint\n");
    });
  },
);
