// The main jobs, as a user runs them in a project that has anybigint installed.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../support/paths";
import { REMOVE_BIGINT } from "../support/realm";
import type { Project } from "./projects";

const PROGRAM = "const n = 2n ** 64n; console.log(typeof n, String(n * n - 1n));";
const PRINTED = `bigint ${2n ** 128n - 1n}\n`;

function runWithoutBigInt(project: Project, file: string) {
  project.write("remove.cjs", REMOVE_BIGINT);
  return project.run(["node", "--require", "./remove.cjs", file]).stdout;
}

/** `compile` is an expression that turns `code` into the output. */
function expectToCompile(project: Project, compile: string, runtime: string) {
  const inputs = {
    "out.cjs": `${PROGRAM} module.exports = 0;`,
    "out.mjs": `${PROGRAM} export {};`,
  };
  for (const [file, code] of Object.entries(inputs)) {
    const script = `const code = ${JSON.stringify(code)}; (${compile}).code`;
    project.write(file, project.run(["node", "--print", script]).stdout);
    expect(project.read(file)).toContain(`"${runtime}"`);
    expect(runWithoutBigInt(project, file)).toBe(PRINTED);
  }
}

export function expectBabelToWork(project: Project, plugin: string, runtime: string) {
  const compile = `require("@babel/core").transformSync(code, { plugins: ["${plugin}"] })`;
  expectToCompile(project, compile, runtime);
}

/** The host is the checkout's, but it resolves the plugin's name from the project. */
export function swcCall(plugin: string, host = "@swc/core") {
  const jsc = { target: "esnext", experimental: { plugins: [[plugin, {}]] } };
  const core = JSON.stringify(join(root, "node_modules", host));
  return `require(${core}).transformSync(code, ${JSON.stringify({ isModule: "unknown", jsc })})`;
}

export function expectSwcToWork(project: Project, plugins: [string, string], runtime: string) {
  expectToCompile(project, swcCall(plugins[0]), runtime);
  expectToCompile(project, swcCall(plugins[1], "swc-core-1.15"), runtime);
}

export function expectCommandToWork(project: Project, runtime: string) {
  const command = project.path("node_modules/.bin/anybigint");
  project.write("input.js", PROGRAM);
  expect(project.attempt([command, "check", "input.js"]).status).toBe(1);
  project.run([command, "input.js", "-o", "out/linked.js"]);
  expect(project.read("out/linked.js")).toContain(`require("${runtime}")`);
  project.run([command, "input.js", "-o", "out/whole.js", "--inline-runtime"]);
  project.run([command, "check", "out"]);
  expect(runWithoutBigInt(project, "out/linked.js")).toBe(PRINTED);
  expect(runWithoutBigInt(project, "out/whole.js")).toBe(PRINTED);
}

/** `entry` gives the specifier for a host. The bundlers are the checkout's. */
export function expectBundlerPluginToWork(project: Project, entry: (host: string) => string) {
  const hosts = ["esbuild", "rolldown", "rollup", "rspack", "vite", "webpack"];
  const imports = hosts.map((host) => `import ${host} from "${entry(host)}";`);
  const esbuild = JSON.stringify(pathToFileURL(join(root, "node_modules/esbuild/lib/main.js")));
  const options =
    '{ entryPoints: ["input.js"], bundle: true, outfile: "bundle.cjs", plugins: [esbuild()] }';
  project.write("input.js", PROGRAM);
  project.write(
    "bundle.mjs",
    `${imports.join("")} import { build } from ${esbuild};
    console.log([${hosts}].map((create) => typeof create()).join()); await build(${options});`,
  );
  expect(project.run(["node", "bundle.mjs"]).stdout).toBe(`${hosts.map(() => "object")}\n`);
  expect(runWithoutBigInt(project, "bundle.cjs")).toBe(PRINTED);
}

const ENGINE_TYPE = 'Function("x", "return typeof x")(2n ** 64n)';

export function expectRegisterToWork(project: Project, specifier: string) {
  project.write("type.mjs", `console.log(${ENGINE_TYPE});`);
  expect(project.run(["node", "--import", specifier, "type.mjs"]).stdout).toBe("object\n");
}

export function expectJestToWork(project: Project, specifier: string) {
  const checks = `expect(${ENGINE_TYPE}).toBe("object"); expect(2n).toBeGreaterThan(1n);`;
  project.write("type.test.js", `test("type", () => { ${checks} });`);
  const config = { transform: { "\\.js$": specifier }, transformIgnorePatterns: [], cache: false };
  const jest = join(root, "node_modules/jest/bin/jest.js");
  const { stderr } = project.run(["node", jest, "--config", JSON.stringify(config)]);
  expect(stderr).toContain("1 passed");
}

export function expectEntriesToLoad(project: Project, runtime: string) {
  const use = "console.log(String(JSBI.BigInt(7)), String(math.gcd(BigInt(12), BigInt(18))));";
  const load = {
    "entries.cjs": `const JSBI = require("${runtime}/jsbi"), math = require("${runtime}/math"), { BigInt } = require("${runtime}");`,
    "entries.mjs": `import JSBI from "${runtime}/jsbi"; import * as math from "${runtime}/math"; import { BigInt } from "${runtime}";`,
  };
  for (const [file, imports] of Object.entries(load)) {
    project.write(file, imports + use);
    expect(runWithoutBigInt(project, file)).toBe("7 6\n");
  }
}
