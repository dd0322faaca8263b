// The two ways to install anybigint, and the jobs that each has to do.
import { readWorkspaces } from "../../scripts/workspaces";
import { compilers, swc as swcCompiler } from "../support/compilers";
import * as jobs from "./jobs";
import { manifestOf, type Project } from "./projects";

export const hasSwc = compilers.includes(swcCompiler);
export const WORKSPACES = readWorkspaces()
  .map(({ folder }) => folder)
  .filter((folder) => !manifestOf(folder).private);

export const LAYOUTS = [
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
];

export function testJobs(project: Project, layout: (typeof LAYOUTS)[number]) {
  const { babel, swc, vite, bundlers, scope, runtime } = layout;
  const testSwc = hasSwc ? test : test.skip;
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
}
