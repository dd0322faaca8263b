import { parse } from "acorn";
import { spawnSync } from "node:child_process";
import vm from "node:vm";
import { getEngine } from "../../../test/support/engines";
import { REMOVE_BIGINT } from "../../../test/support/realm";
import { createProject } from "./project";

const BUNDLE = `"use strict";
var total = BigInt(1);
function factorial(n) { return n <= 1n ? 1n : n * factorial(n - 1n); }
for (var i = 0; i < 5; i++) total = (total << 20n) ^ factorial(BigInt(20 + i));
var isStrict = (function () { return this === undefined; })();
print([total, typeof total, total % 1000003n, [1n, 2n].indexOf(2n), isStrict].join(" "));
print(Function("return typeof factorial + typeof isStrict")());
`;

const project = createProject({
  "bundle.js": BUNDLE,
  "small.js": "#!/usr/bin/env duk\nprint(String(1n + 2n));",
  "none.js": "print(1);",
  "first.js": "var shared = 2n ** 70n; function half(x) { return x / 2n; }",
  "second.js":
    "print([half(shared) - 1n, shared === 1n << 70n, shared - shared || 'zero'].join());",
  "own-require.js": "function require(x) { return x * 2n; } print(require.name + require(4n));",
  "shadows.js": `const Object = 1, Math = 2, globalThis = 3; class Symbol {} let BigInt = 4;
    print(String(10n ** 30n / 7n) + typeof 1n + (Object + Math + globalThis + BigInt));`,
  "entries.js": `var JSBI = require("@anybigint/runtime/jsbi"), all = require("anybigint/runtime");
    var math = require("@anybigint/runtime/math");
    print([JSBI.add(JSBI.BigInt(1), JSBI.BigInt(2)), all.isBigInt(1n), math.gcd(12n, 18n)].join());`,
  "a.mjs": `import { early } from "./b.mjs"; import { isBigInt } from "@anybigint/runtime";
    export function twice(x) { return isBigInt(x) && x * 2n; } console.log(String(early));`,
  "b.mjs": 'import { twice } from "./a.mjs"; export const early = twice(2n ** 64n);',
  "remove.cjs": REMOVE_BIGINT,
});
const output = (name: string) => project.read(`out/${name}`);

function printed(scripts: string[], prelude = REMOVE_BIGINT) {
  let text = "";
  const context = vm.createContext({ print: (line: unknown) => (text += `${line}\n`) });
  for (const script of [prelude, ...scripts]) vm.runInContext(script, context);
  return text;
}

beforeAll(() => {
  const { status, stderr } = project.run([".", "-o", "out", "--inline-runtime", "-q"]);
  expect([status, stderr]).toEqual([0, ""]);
});

test("ES5 with bigints becomes ES5", () => {
  expect(() => parse(output("bundle.js"), { ecmaVersion: 5 })).not.toThrow();
  expect(output("bundle.js")).not.toMatch(/\brequire\(/);
});

test.each(["duktape", "mujs"] as const)("it runs on %s, with its globals and directive", (name) => {
  const engine = getEngine(name);
  const [values, globals] = engine.run(output("bundle.js")).split("\n");
  const [expectedValues, expectedGlobals] = printed([BUNDLE], "").split("\n");
  expect(values).toBe(expectedValues);
  // A stand-in runs the file as a CommonJS module, which has no global variables.
  if (engine.label === name) expect(globals).toBe(expectedGlobals);
});

test("the same file uses native BigInt where there is one", () => {
  expect(printed([output("bundle.js"), "print(typeof total)"], "")).toMatch(/\nbigint\n$/);
});

test("only what is needed comes along, after the shebang", () => {
  expect(output("none.js")).toBe("print(1);\n");
  expect(output("small.js")).toMatch(/^#!\/usr\/bin\/env duk\n/);
  expect(output("small.js")).not.toMatch(/Division by zero|DataView|Intl/);
  expect(output("first.js")).toContain("Division by zero");
});

test.each([[["first.js", "second.js"]], [["own-require.js"]], [["shadows.js"]]])(
  "%j behaves as it does natively",
  (names) => expect(printed(names.map(output))).toBe(printed(names.map(project.read), "")),
);

test("the file's own imports of the runtime are inlined too", () => {
  expect(printed([output("entries.js")])).toBe("3,true,6\n");
});

test("modules in an import cycle work", () => {
  const args = ["--require", project.path("remove.cjs"), project.path("out/a.mjs")];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect([stdout, stderr]).toEqual([`${2n ** 65n}\n`, ""]);
});

test.each([
  ["--repair-pow", "print(Math.pow(3n, 50n))", `${3n ** 50n}\n`],
  ["--globals false", 'print(typeof globalThis["Big" + String("Int")])', "undefined\n"],
  [
    "--generated-code",
    'var body = String("return x * 2n"); print(Function("x", body)(21n))',
    "42\n",
  ],
])("%s works with an inlined runtime, and passes the check", (flags, source, expected) => {
  const { stdout, stderr } = project.run(["--inline-runtime", "-q", ...flags.split(" ")], source);
  expect([printed([stdout]), stderr]).toEqual([expected, ""]);
  expect(project.run(["check"], stdout).status).toBe(0);
});

test("--globals true installs BigInt for other scripts", () => {
  const { stdout } = project.run(["--inline-runtime", "--globals", "true"], "x = 1n;");
  expect(printed([stdout, "print(String(BigInt(7)))"])).toBe("7\n");
});

test("the output passes the check, and can be compiled again", () => {
  expect(project.run(["check", "out", "--ignore", "remove.cjs"]).status).toBe(0);
  const again = project.run(["out/bundle.js", "--inline-runtime"]).stdout;
  expect(printed([again])).toBe(printed([BUNDLE], ""));
});

test.each([
  ['export * from "@anybigint/runtime";', "<stdin>: cannot inline the runtime into `export"],
  ['import { nope } from "@anybigint/runtime"; nope();', 'for import "nope"'],
])("%s is refused", (source, message) => {
  const { status, stderr } = project.run(["--inline-runtime"], source);
  expect(stderr).toContain(message);
  expect(status).toBe(3);
});
