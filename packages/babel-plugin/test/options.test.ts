import { transformSync } from "@babel/core";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters as plain } from "node:util";
import { spawnSync } from "node:child_process";
import plugin from "..";
import { root, runtimeDist } from "../../../test/support/paths";

function compile(code: string, options: object, filename = "/project/src/a.js", more = {}) {
  return transformSync(code, { filename, cwd: "/project", plugins: [[plugin, options]], ...more })
    .code;
}

test.each([
  [{ mdoe: 1 }, 'unknown option "mdoe". Valid options: mode, targets, runtime, exclude,'],
  [{ mode: "fast" }, '"mode" must be "auto", "runtime", "native" or "literals", got "fast"'],
  [
    { targets: 11 },
    '"targets" must be a browserslist query or an object of engine versions, got 11',
  ],
  [{ targets: "netscape 4" }, '"targets" is not a valid query: Unknown browser netscape'],
  [
    { targets: { ios: "old" } },
    '"targets.ios" must be a version such as "14" or "10.4", got "old"',
  ],
  [{ runtime: "" }, '"runtime" must be a module specifier, got ""'],
  [
    { exclude: [/react/] },
    'array of package names or globs, none starting with "!", got [/react/]',
  ],
  [{ exclude: ["!src"] }, 'none starting with "!"'],
  [{ warnings: "no" }, '"warnings" must be true or false, got "no"'],
])("rejects %p", (options, message) => {
  expect(() => compile("", options)).toThrow(message);
});

test.each([
  ["react", "/project/node_modules/react/cjs/react.js", true],
  ["react", "/project/node_modules/.pnpm/react@19/node_modules/react/index.js", true],
  ["react", "/project/node_modules/react-dom/index.js", false],
  ["react", "/project/node_modules/react/node_modules/other/index.js", false],
  ["react", "/project/src/react/index.js", false],
  ["@scope/*", "/project/node_modules/@scope/name/index.js", true],
  ["./src/vendor/", "/project/src/vendor/deep/a.js", true],
  ["src/**", "/project/node_modules/other/src/a.js", false],
  ["**/*.min.js", "/elsewhere/.hidden/a.min.js", true],
])("exclude %s against %s", (pattern, filename, isExcluded) => {
  expect(compile("f(a + b);", { exclude: [pattern] }, filename) === "f(a + b);").toBe(isExcluded);
});

test("an error names the file and the place, and shows the line", () => {
  let message;
  try {
    compile("f();\nf({ 1n: 0 });", { exclude: ["src"] });
  } catch (error) {
    message = plain(error.message);
  }
  expect(message).toMatch(/^\/project\/src\/a\.js: anybigint: The "exclude" option .* \(2:5\)\n/);
  expect(message).toContain("> 2 | f({ 1n: 0 });");
});

test("so does a warning, unless warnings are off", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const code = 'import JSBI from "jsbi";\nJSBI.BigInt(1).toDebugString();';
  compile(code, { mode: "native", warnings: false });
  compile(code, { mode: "native" });
  const messages = warn.mock.calls.map(([text]) => plain(text));
  warn.mockRestore();
  expect(messages).toEqual([
    expect.stringMatching(/^\/project\/src\/a\.js: warning: .*toDebugString.* \(2:1\)\n[^]*> 2 \|/),
  ]);
});

test("the runtime's own files are left alone", () => {
  const code = readFileSync(join(runtimeDist, "esm/index.js"), "utf8");
  expect(compile(code, {})).toBe(transformSync(code).code);
});

test("later plugins see raised code with its bindings", () => {
  const source = `import JSBI from "jsbi"; import { type T, used } from "./other"; import { unused } from "./gone";
    export { default as Again } from "jsbi";
    export const f = (x: JSBI, t: T) => [x].map(JSBI.unaryMinus).concat(used);`;
  const presets = [require("@babel/preset-typescript")];
  const plugins = [
    [plugin, { mode: "native" }],
    require("@babel/plugin-transform-modules-commonjs"),
  ];
  const code = compile(source, {}, "/project/a.ts", { presets, plugins });
  const exports: any = {};
  const loaded = [];
  new Function("exports", "require", code)(exports, (name) => (loaded.push(name), { used: 5n }));
  expect(String([exports.f(2n), exports.Again.add(1n, 2n), loaded])).toBe("-2,5,3,./other");
});

test("`require` and a default import both give the plugin", () => {
  const script = `import plugin from "@anybigint/babel-plugin"; console.log(typeof plugin)`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: root,
  });
  expect([typeof require(".."), String(output).trim()]).toEqual(["function", "function"]);
});

test("report prints each package's cost as the build ends", () => {
  const build = `
    const compile = (filename, code) =>
      require("@babel/core").transformSync(code, { filename, plugins: [[${JSON.stringify(require.resolve(".."))}, { report: true }]] });
    compile("node_modules/money/a.js", "export const fee = (x) => postMessage(5n) * x;");
    compile("node_modules/plain/b.js", "export const half = (x) => x / 2;");`;
  const { stderr } = spawnSync(process.execPath, ["-e", build], {
    cwd: __dirname,
    encoding: "utf8",
  });
  expect(stderr).toMatch(/^money +1 +[1-9]\d+ +yes +1$/m);
  expect(stderr).toMatch(/^plain +1 +0 +no +0$/m);
});
