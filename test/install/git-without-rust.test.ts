import { installFromGit } from "./git";
import * as jobs from "./jobs";
import type { Project } from "./projects";
import { machineWithoutRust } from "./without-rust";

const MESSAGE = "Only the SWC plugin is missing from this install";

const machine = machineWithoutRust();
let project: Project;
let log: string;

beforeAll(() => {
  ({ project, log } = installFromGit({ ...machine.env, CI: "true" }));
}, 900_000);

test("the install says once what is missing, and leaves the machine alone", () => {
  expect(log.split(MESSAGE)).toHaveLength(2);
  expect(machine.hasTriedToInstall()).toBe(false);
});

test("the command works", () => jobs.expectCommandToWork(project, "anybigint/runtime"));

test("the Babel plugin works", () =>
  jobs.expectBabelToWork(project, "anybigint/babel", "anybigint/runtime"));

test("the bundler plugin works", () =>
  jobs.expectBundlerPluginToWork(project, (host) => `anybigint/${host}`));

test("the test hooks work", () => {
  jobs.expectRegisterToWork(project, "anybigint/register");
  jobs.expectJestToWork(project, "anybigint/jest");
});

test("the runtime's entries load", () => jobs.expectEntriesToLoad(project, "anybigint/runtime"));

test("anybigint/swc says why it is missing", () => {
  const script = `const code = "1n"; ${jobs.swcCall("anybigint/swc")}`;
  const { status, stderr } = project.attempt(["node", "--eval", script]);
  expect(stderr).toContain(MESSAGE);
  expect(status).not.toBe(0);
});
