import { buildSync, transformSync } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runtimeDist } from "../../../test/support/paths";
import { createProject } from "./project";

/** A program, and the names found in it for an engine without BigInt. */
const CASES: [string, ...string[]][] = [
  ["x = 0xffn; y = { 1n: 1 }", "0xffn", "1n"],
  [
    "BigInt(1); new BigInt64Array(1); BigUint64Array.of()",
    "BigInt",
    "BigInt64Array",
    "BigUint64Array",
  ],
  ["[1].map(BigInt); x = { BigInt }", "BigInt", "BigInt"],
  ['globalThis.BigInt(1); self["BigInt"].asIntN(1, x)', "BigInt", "BigInt"],
  ["const { BigInt: B } = globalThis; B(1)", "BigInt"],
  ["var B = BigInt; B(1); B(2)", "BigInt"],
  ["view.getBigUint64(0)", "getBigUint64"],
  ["Math.pow(BigInt(2), x)", "Math.pow", "BigInt"],
  ["var p = Math.pow, two = 2n; p(x, two * y)", "2n", "Math.pow"],
  ['eval("var a = 1n;\\nBigInt(a)"); new Function("a", "return 2n")', "1n", "BigInt", "2n"],
  ['if (typeof BigInt === "function") x = 1n', "1n"],
  ['if (typeof BigInt === "undefined") BigInt(1)', "BigInt"],
  ['if (typeof BigInt === "undefined") throw new Error(); BigInt(1)', "BigInt"],
  ['if (typeof BigInt === "function" || x) BigInt(1)', "BigInt"],
  ['if (typeof Symbol === "function") BigInt(1)', "BigInt"],
  ["function f() { g(); if (!self.BigInt) return; function g() { BigInt(1) } }", "BigInt"],
  ["try { main(BigInt(1)) } catch (e) {}", "BigInt"],
  ['"1n BigInt(1)"; /1n/; x.BigInt(1); x = { BigInt: 1 }; // 1n'],
  ["function f(BigInt) { return BigInt(1) }"],
  ['import { BigInt } from "x"; export { BigInt as BigInt64Array }; BigInt(1)'],
  ["Math.pow(a, b); Math.pow(Number(a), 2)"],
  ['typeof BigInt == "function" ? BigInt(1) : 1; typeof BigInt < "u" && BigInt(1)'],
  ['"undefined" == typeof BigInt || BigInt(1); if ("BigInt" in self) BigInt(1)'],
  ['function f() { if (typeof BigInt !== "function") return 0; return BigInt(1) }'],
  ['var has = typeof BigInt !== "undefined"; function f() { return x && has && BigInt(1) }'],
  ['function has() { return typeof BigInt === "function" } if (has()) BigInt(1)'],
  ["var B = globalThis.BigInt; B && B(1); globalThis.BigInt?.(1)"],
  ["if (view.getBigInt64) view.getBigInt64(0)"],
  ['function f(x) { return BigInt(x) } typeof y == "bigint" && f(1); self.BigInt && f(2)'],
  ["function f(x) { return BigInt(x) } self.BigInt && f(1); f(2)", "BigInt"],
  ["function f(x) { return BigInt(x) } self.BigInt && f(1); g(f)", "BigInt"],
  ["export function f(x) { return BigInt(x) } self.BigInt && f(1)", "BigInt"],
  ['if (typeof x !== "bigint") x = BigInt(x)', "BigInt"],
  ["var B; B = self.BigInt; B && BigInt(1)"],
  ["var B; B = self.Symbol; B && BigInt(1)", "BigInt"],
  ['function p(a, b) { if (typeof a === "number") return Math.pow(a, b) } p(2n, x)', "2n"],
  ['try { eval("1n") } catch (e) {} eval("not code")'],
];

function findingsOf(project: ReturnType<typeof createProject>, args: string[]) {
  const { status, stdout } = project.run(["check", ...args, "--json"]);
  return { status, ...JSON.parse(stdout) };
}

describe("finds what fails, and nothing that is tested for first", () => {
  let findings: { file: string; name: string }[];
  beforeAll(() => {
    const files = Object.fromEntries(CASES.map(([code], index) => [`${index}.js`, code]));
    const report = findingsOf(createProject(files), ["."]);
    expect(report).toMatchObject({ status: 1, files: CASES.length, errors: [] });
    findings = report.findings;
  });
  test.each(CASES.map(([code, ...names], index) => ({ code, names, index })))("$code", (given) => {
    const own = findings.filter(({ file }) => file === `${given.index}.js`);
    expect(own.map(({ name }) => name)).toEqual(given.names);
  });
});

test("text gives file, line and column, in pages too", () => {
  const page =
    '<script type="importmap">{"1n":1}</script>\n<p>2n</p><script>a(3n)\nBigInt</script>';
  const project = createProject({
    "dist/a.js": "\n  x = 1n;",
    "dist/b.html": page,
    "dist/c.css": "{",
  });
  const { status, stdout, stderr } = project.run(["check", "dist", "--targets", "safari 13"]);
  expect(stdout.split("\n")).toEqual([
    "dist/a.js:2:7: 1n is a syntax error on a target without BigInt",
    "dist/b.html:2:20: 3n is a syntax error on a target without BigInt",
    "dist/b.html:3:1: BigInt is missing on a target",
    "",
  ]);
  expect(stderr).toContain("Checked 2 files for safari 13: 3 problems.");
  expect(status).toBe(1);
});

test.each([
  ["chrome 60", ["1n", "2n", "Math.pow"]],
  ["safari 14", ["BigInt64Array", "Math.pow"]],
  ["chrome 60, safari 14", ["1n", "2n", "BigInt64Array", "Math.pow"]],
  ["chrome 90", ["Math.pow"]],
])("for %s it finds %j", (targets, names) => {
  const code = 'x = 1n; if (typeof BigInt === "function") new BigInt64Array(1); Math.pow(2n, x)';
  const { findings } = findingsOf(createProject({ "a.js": code }), ["a.js", "-t", targets]);
  expect(findings.map(({ name }: any) => name).sort()).toEqual(names);
});

test("the runtime and compiled code pass, also minified", () => {
  const runtime = (name: string) => readFileSync(join(runtimeDist, name), "utf8");
  const project = createProject({
    "src/a.js": "new DataView(new BigInt64Array([BigInt(x) ** 2n]).buffer).getBigInt64(0)",
    "runtime/script.js": runtime("script/index.js"),
    "runtime/minified.js": transformSync(runtime("esm/shared.js"), { minify: true }).code,
  });
  project.run(["src", "-o", "out"]);
  expect(findingsOf(project, ["src"]).findings).toHaveLength(4);
  expect(findingsOf(project, ["out"])).toMatchObject({ status: 0, files: 1 });
  expect(findingsOf(project, ["runtime", runtimeDist])).toMatchObject({ status: 0, findings: [] });
});

test("Math.pow on bigints is still found in compiled output, in each of its forms", () => {
  const code = `var two = 2n; Math.pow(two, y); Math.pow(BigInt(x), y); Math.pow(x * 3n, y);
    Math.pow(x * y, 2); Math.pow(Number(two), y);`;
  const project = createProject({ "src/a.js": code, "src/b.mjs": code });
  project.run(["src", "-o", "out/linked"]);
  project.run(["src", "-o", "out/inlined", "--inline-runtime"]);
  project.run(["src", "-o", "out/shared", "--shared-runtime", "runtime.js"]);
  const stdin = { contents: project.read("out/linked/b.mjs"), resolveDir: __dirname };
  buildSync({ stdin, bundle: true, minify: true, outfile: project.path("out/bundled.js") });
  const { findings } = findingsOf(project, ["out"]);
  const counts = {};
  for (const { file, kind } of findings) if (kind === "pow") counts[file] = (counts[file] ?? 0) + 1;
  // Without names, only what makes a bigint is recognised, and not arithmetic on one.
  expect(Object.values(counts)).toEqual([2, 3, 3, 3, 3, 3, 3]);
  expect(findings[0].message).toContain("repairPow");
});

test("source that is made at run time is a note, which does not fail the check", () => {
  const code =
    'Function("return this"); new Function("x", body);\n(0, eval)(`${x}`); Function.apply(null, parts)';
  const project = createProject({ "a.js": code });
  const { status, findings, notes } = findingsOf(project, ["a.js"]);
  expect([status, findings, notes.map(({ line }) => line)]).toEqual([0, [], [1, 2, 2]]);
  expect(project.run(["check", "a.js"]).stderr).toMatch(
    /^a\.js:2:1: note: .*generatedCode[^]*0 problems, 3 notes/m,
  );
  project.run(["a.js", "-o", "b.js", "--generated-code"]);
  expect(findingsOf(project, ["b.js"]).notes).toEqual([]);
  expect(findingsOf(project, ["a.js", "-t", "chrome 90"]).notes).toEqual([]);
});

test("what cannot be checked does not pass", () => {
  const project = createProject({ "dist/a.js": "(", "empty/a.css": "" });
  const errors = [{ file: "dist/a.js", message: expect.stringContaining("syntax error") }];
  expect(findingsOf(project, ["dist"])).toMatchObject({ status: 3, errors });
  expect(project.run(["check", "empty"])).toMatchObject({ status: 2 });
});
