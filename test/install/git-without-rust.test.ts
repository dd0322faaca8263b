import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { installFromGit } from "./git";
import * as jobs from "./jobs";
import { createProject, type Project } from "./projects";

const MESSAGE = "Only the SWC plugin is missing from this install";

/** This machine's commands without Rust, and with an apt-get that only records its calls. */
const machine = createProject();
let project: Project;
let log: string;

beforeAll(() => {
  const recorder = `#!/bin/sh\necho "$0 $*" >> "${machine.path("called")}"\n`;
  for (const name of ["apt-get", "sudo"]) machine.write(`bin/${name}`, recorder, 0o755);
  const present = new Set(machine.list("bin"));
  for (const bin of process.env.PATH!.split(delimiter).filter(existsSync)) {
    for (const name of bin.includes("node_modules/.bin") ? [] : readdirSync(bin)) {
      if (present.has(name) || /^(rust|cargo|dpkg)/.test(name)) continue;
      present.add(name);
      symlinkSync(join(bin, name), machine.path(`bin/${name}`));
    }
  }
  const env = { PATH: machine.path("bin"), CARGO_HOME: machine.path("none"), CI: "true" };
  ({ project, log } = installFromGit(env));
}, 900_000);

test("the install says once what is missing, and leaves the machine alone", () => {
  expect(log.split(MESSAGE)).toHaveLength(2);
  expect(existsSync(machine.path("called"))).toBe(false);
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
