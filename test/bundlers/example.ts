import { parse } from "acorn";
import { symlinkSync } from "node:fs";
import { copyOf, createProject, pack, type Project } from "../install/projects";

/** Text that only one part of the runtime holds, whatever the minifier does. */
const IN_THE_CORE = "use explicit conversions or compile";
const IN_AN_UNUSED_PART = "Expected a BigInt64Array";

export const BUILD_TIMEOUT = 900_000;

/** Installs a copy of the example with the root package's tarball. */
export function installExample(name: string, ...otherVersions: string[]) {
  const project = copyOf(`examples/${name}`);
  project.run(["npm", "install", "--no-save", "--ignore-scripts", ...pack("."), ...otherVersions]);
  return project;
}

export function buildExample(name: string, ...otherVersions: string[]) {
  const project = installExample(name, ...otherVersions);
  project.run(["npm", "run", "build"]);
  return project;
}

/** Adds the package "linked", whose real folder lies outside the project. */
export function linkPackage(project: Project) {
  const linked = createProject({
    "node_modules/linked/package.json": "{}",
    "node_modules/linked/index.js": "exports.cube = (x) => x ** 3n;",
  });
  symlinkSync(linked.path("node_modules/linked"), project.path("node_modules/linked"));
}

/** What the untouched sources give with native BigInt. */
export function nativeReport(project: Project, folder = "src") {
  const script = `import("./${folder}/report.mjs").then(({ report }) => console.log(report(127)))`;
  const line = project.run(["node", "--eval", script]).stdout.trim();
  expect(line).toContain(`bigint ${2n ** 127n - 1n}`);
  return line;
}

export function check(project: Project, ...args: string[]) {
  const command = [project.path("node_modules/.bin/anybigint"), "check", "-t", "safari 12"];
  const { status, stdout } = project.attempt([...command, ...args]);
  return { status, findings: stdout };
}

/** The grammar of that year has no bigint literal. */
export function expectToParse(code: string, ecmaVersion: 5 | 2019) {
  expect(() => parse(code, { ecmaVersion })).not.toThrow();
}

export function expectNoBigInt(project: Project, file: string, ecmaVersion: 5 | 2019) {
  expect(check(project, file)).toEqual({ status: 0, findings: "" });
  expectToParse(project.read(file), ecmaVersion);
}

export const hasRuntime = (code: string) => code.includes(IN_THE_CORE);

export function expectOneRuntime(code: string) {
  expect(code.split(IN_THE_CORE).length - 1).toBe(1);
}

/** bigint-isqrt is CommonJS, so this also covers `require` of the runtime. */
export function expectShaken(project: Project, code: string) {
  const whole = project.read("node_modules/anybigint/runtime/dist/script/index.js");
  expect([whole, code].map((text) => text.includes(IN_AN_UNUSED_PART))).toEqual([true, false]);
}
