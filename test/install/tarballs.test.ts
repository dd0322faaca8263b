import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/paths";
import { hasSwc, LAYOUTS, testJobs, WORKSPACES } from "./layouts";
import { createProject, manifestOf, pack } from "./projects";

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

describe.each(LAYOUTS)("installed from tarballs, with $runtime", (layout) => {
  const project = createProject({ "package.json": "{}" });
  beforeAll(() => {
    const files = layout.folders.map((folder) => tarballs[folder]);
    project.run(["npm", "install", "--ignore-scripts", ...files]);
  });
  testJobs(project, layout);
});
