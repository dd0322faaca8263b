import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { createRealm } from "../../../test/support/realm";
import { cli, createProject } from "./project";

const POWER = "String(2n ** 64n);";
const evaluate = (code: string) => createRealm({ bigint: false }).run(code);

test("standard input goes to standard output, and the summary does not", () => {
  const { status, stdout, stderr } = createProject().run([], POWER);
  expect(status).toBe(0);
  expect(evaluate(stdout)).toBe("18446744073709551616");
  expect(stderr).toMatch(/^Compiled 1 file for any engine \([\d.]+ kB, [\d.]+ s\)\.$/m);
});

test("a folder keeps its layout, its other files and its executable bits", () => {
  const project = createProject({
    "src/a.js": POWER,
    "src/a.js.map": "{}",
    "src/deep/b.mjs": "export const b = 1n;",
    "src/c.ts": "export const c: bigint = 1n;",
    "src/c.d.ts": "export declare const c = 1n;",
    "src/logo.png": Buffer.from([0x89, 0xff, 0]),
    "src/skip/d.js": "(",
    "src/out/old.js": "(",
  });
  chmodSync(project.path("src/a.js"), 0o755);
  symlinkSync("nowhere", project.path("src/skip/dangling.js"));
  symlinkSync("..", project.path("src/deep/loop"));
  const { status, stderr } = project.run(["src", "-o", "src/out", "--ignore", "skip"]);
  expect(stderr).toContain("Compiled 3 files for any engine, copied 2");
  expect(status).toBe(0);
  const expected = ["a.js", "c.d.ts", "c.ts", "deep/b.mjs", "logo.png", "old.js"];
  expect(project.list("src/out")).toEqual(expected);
  expect(evaluate(project.read("src/out/a.js"))).toBe("18446744073709551616");
  expect(project.read("src/out/deep/b.mjs")).toMatch(/^import .* from "@anybigint\/runtime"/);
  expect(project.read("src/out/c.ts")).toContain("c: bigint = _1n");
  expect(statSync(project.path("src/out/a.js")).mode & 0o100).toBe(0o100);
});

test("a file without imports gets `import` in a package of modules", () => {
  const project = createProject({ "package.json": '{ "type": "module" }', "a.js": POWER });
  project.run(["a.js", "-o", "a.js", "--runtime", "./runtime.js"]);
  expect(project.read("a.js")).toMatch(/^import .* from "\.\/runtime\.js"/);
});

describe("targets", () => {
  const files = { "package.json": '{ "browserslist": ["chrome 90"] }', "a.js": POWER };

  test("come from the project's browserslist", () => {
    const { stdout, stderr } = createProject(files).run(["a.js"]);
    expect(stdout).toBe(`${POWER}\n`);
    expect(stderr).toMatch(/for browserslist \(chrome 90\).*nothing was lowered/);
  });

  test.each([
    ["--targets", "safari 13"],
    ["--targets", '{"hermes":"0.10"}'],
    ["--mode", "runtime"],
  ])("give way to %s %s", (...option) => {
    const { stdout } = createProject(files).run(["a.js", ...option]);
    expect(stdout).not.toContain(" 2n");
    expect(evaluate(stdout)).toBe("18446744073709551616");
  });
});

test("native mode turns JSBI calls into syntax", () => {
  const source = 'import J from "jsbi"; export const a = J.BigInt(2);';
  const { stdout, stderr } = createProject().run(["--mode", "native", "--quiet"], source);
  expect([stdout, stderr]).toEqual(["export const a = 2n;\n", ""]);
});

test("warnings name the place, and do not fail the run", () => {
  const source = 'eval("1n");\nvar mask = Math.pow(2n, 64n);';
  const { status, stderr } = createProject({ "a.js": source }).run(["a.js"]);
  expect(stderr).toMatch(/^a\.js:1:1: warning: Code in a string.*\n> 1 \| eval/m);
  expect(stderr).toMatch(/^a\.js:2:12: warning: Math\.pow throws on a bigint/m);
  expect(status).toBe(0);
});

test("a large file still gets the warning about Math.pow, which names the remedy", () => {
  const source = `const two = 2n; function far() { return "${"-".repeat(1_100_000)}"; }
    function near(x) { return () => Math.pow(two, x); }`;
  const { stdout, stderr } = createProject().run([], source);
  expect(stderr).toMatch(/^<stdin>:2:37: warning: Math\.pow .*--repair-pow/m);
  expect(stdout.length).toBeGreaterThan(1_100_000);
});

test.each([
  [["missing.js"], "missing.js: no such file"],
  [["a"], "need an output folder"],
  [["a", "b", "-o", "out"], "a/x.js and b/x.js would both be written to out/x.js"],
  [["a/x.js", "b/x.js", "-o", "b"], "a/x.js would be written over another input"],
  [["empty", "-o", "out"], "no code to compile in empty"],
  [["a/x.js", "--source-maps"], "--source-maps needs -o"],
  [["a/x.js", "--targets", "safary 12"], "--targets: Unknown browser safary"],
  [["a/x.js", "--mode", "fast"], "Allowed choices are auto, runtime"],
  [["a/x.js", "--encoding", "morse"], 'unknown encoding "morse"'],
])("%j is wrong usage", (args, message) => {
  const project = createProject({ "a/x.js": "1n", "b/x.js": "2n", "empty/notes.txt": "" });
  const { status, stdout, stderr } = project.run(args);
  expect(stderr).toContain(message);
  expect([status, stdout]).toEqual([2, ""]);
});

describe("output is whole or absent", () => {
  test("when files fail to compile", () => {
    const files = { "src/a.js": POWER, "src/b.js": "let x = 1n +;", "src/c.js": "1.5n" };
    const project = createProject({ ...files, "out/a.js": "old" });
    const { status, stderr } = project.run(["src", "-o", "out"]);
    expect(stderr).toContain(
      "src/b.js:1:13: syntax error: Unexpected token\n> 1 | let x = 1n +;\n",
    );
    expect(stderr).toContain("src/c.js:1:1: syntax error");
    expect(stderr).toContain("2 of 3 files failed. Nothing was written.");
    expect([status, project.list("out"), project.read("out/a.js")]).toEqual([3, ["a.js"], "old"]);
  });

  test("when a later file cannot be written", () => {
    const files = { "src/a.js": POWER, "src/new/b.js": POWER, "src/z/c.js": POWER };
    const project = createProject({ ...files, "out/a.js": "old", "out/z": "a file" });
    const { status, stderr } = project.run(["src", "-o", "out"]);
    expect(stderr).toMatch(/out.z.c\.js: cannot write it/);
    expect(readdirSync(project.path("out"))).toEqual(["a.js", "z"]);
    expect([status, project.read("out/a.js")]).toEqual([4, "old"]);
  });
});

test("a long run shows progress", () => {
  const project = createProject();
  const slowInput = `(sleep 3; echo 1n) | "${process.execPath}" "${cli}" -o out.js`;
  const { stderr } = spawnSync(slowInput, {
    shell: true,
    cwd: project.path("."),
    encoding: "utf8",
  });
  expect(stderr).toMatch(/^[\d.]+ s \[1\/1\] <stdin>$/m);
  expect(existsSync(project.path("out.js"))).toBe(true);
});
