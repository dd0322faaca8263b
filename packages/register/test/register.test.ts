import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createProject } from "../../../test/install/projects";
import { runtimeDist } from "../../../test/support/paths";

const hook = ["--import", pathToFileURL(join(__dirname, "../dist/register.js")).href];
/** From 22.15, Node hooks `import` in another way. NEWER_NODE is the path of such a binary. */
const node = process.env.NEWER_NODE ?? process.execPath;

const project = createProject({
  "node_modules/common/index.js": "exports.cube = (x) => x ** 3n; exports.kind = (x) => typeof x;",
  "node_modules/modern/package.json": '{ "type": "module", "main": "index.js" }',
  "node_modules/modern/index.js": "export const max = (a, b) => (a > b ? a : b);",
  "node_modules/engine/index.js": "exports.typeOf = Function('x', 'return typeof x');",
  "app.mjs": `import { cube, kind } from "common";
    import { max } from "modern";
    import { typeOf } from "engine";
    import { gcd } from ${JSON.stringify(pathToFileURL(join(runtimeDist, "esm/math.js")))};
    import { statSync } from "node:fs";
    const big = max(cube(2n ** 40n), 5n);
    const fromNode = statSync("app.mjs", { bigint: true }).nlink + Buffer.alloc(8, 1).readBigUInt64BE();
    console.log(big, kind(big), new Set([big, big + 0n]).size, gcd(big, 12n), fromNode, 0n || "zero");
    console.log(typeOf(big), typeOf(gcd(big, 12n)), typeOf(process.hrtime.bigint()));`,
  "app.cjs": 'console.log(require("engine").typeOf(require("common").cube(2n)));',
  "throws.mjs": "const a = 1n;\n\n\n  a / 0n;",
  "sums.test.mjs": `import { test } from "node:test";
    import assert, { strictEqual } from "node:assert/strict";
    test("same", () => { strictEqual(2n ** 70n, 4n ** 35n); assert.deepEqual({ a: [1n] }, { a: [1n] }); });
    test("differs", () => assert.deepEqual([1n + 1n], [3n]));
    test("not same", () => assert.notEqual(1n + 1n, 2n));`,
});
const lines = (...args: string[]) => project.run([node, ...args]).stdout.split("\n");

test("modules and CommonJS give native results on emulated values, and Node keeps its own", () => {
  const [native, emulated] = [lines("app.mjs"), lines(...hook, "app.mjs")];
  expect(emulated[0]).toBe(native[0]);
  expect([native[1], emulated[1]]).toEqual(["bigint bigint bigint", "object object bigint"]);
  expect(lines(...hook, "app.cjs")[0]).toBe("object");
});

test("a stack trace has the place in the source", () => {
  expect(project.attempt([node, ...hook, "throws.mjs"]).stderr).toContain("throws.mjs:4:3");
});

test("node:assert compares values", () => {
  const { stdout } = project.attempt([node, ...hook, "--test-reporter=tap", "sums.test.mjs"]);
  expect(stdout.match(/^(not )?ok.*/gm)).toEqual([
    "ok 1 - same",
    "not ok 2 - differs",
    "not ok 3 - not same",
  ]);
});

test("generatedCode reaches source that is made at run time", () => {
  project.write("made.mjs", 'console.log(Function("x", String("return x * 2n"))(21n));');
  const env = { ANYBIGINT_OPTIONS: '{"generatedCode":true}' };
  expect(project.run([node, ...hook, "made.mjs"], env).stdout).toBe("42n\n");
});

test.each([
  ['{"exclude":["common"]}', /node_modules.common.index\.js:1:\d+: The "exclude" option/],
  ["{", /ANYBIGINT_OPTIONS is not JSON/],
])("ANYBIGINT_OPTIONS=%s", (ANYBIGINT_OPTIONS, message) => {
  expect(project.attempt([node, ...hook, "app.cjs"], { ANYBIGINT_OPTIONS }).stderr).toMatch(
    message,
  );
});
