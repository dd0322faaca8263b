// Without the option, a file that makes code from text says so, and names the remedy.
import { transformSync } from "@babel/core";
import { spawnSync } from "node:child_process";
import { compilers, swc, swcWasm } from "../../../test/support/compilers";
import { root } from "../../../test/support/paths";

const WARNED = [
  'new Function("a", body); eval(other)',
  "eval(source)",
  "(0, eval)(source)",
  "window.eval(source)",
  "const F = Function; F(source)",
  "function f(context) { var Function = context.Function; return Function(keys, source); }",
  "Function.apply(null, parts)",
  "Reflect.construct(Function, parts)",
  "class Dynamic extends Function {}",
  "_wrapNativeSuper(Function)",
  "const Async = Object.getPrototypeOf(async function () {}).constructor; new Async(source)",
  "x.constructor.constructor(source)",
];
const SILENT = [
  'Function("return this")()',
  "x instanceof Function; props = { type: Function }",
  "Function.call.bind(f); Function.prototype.apply.call(f, a, b)",
  "new x.constructor(length)",
  "function f(Function) { return Function(source); }",
  "Type.Function(parameters, result); client.eval(script)",
];

type File = [filename: string, code: string];

function warnedByBabel(files: File[], options: object): string[] {
  const warn = jest.spyOn(console, "warn").mockImplementation();
  const plugins = [[require("@anybigint/babel-plugin"), options]];
  for (const [filename, code] of files)
    transformSync(code, { filename, plugins, sourceType: "script", configFile: false });
  const lines = warn.mock.calls.map(([message]) => message.split("\n")[0]);
  warn.mockRestore();
  return lines;
}

/** The plugin writes to the process's own standard error. */
function warnedBySwc(files: File[], options: object): string[] {
  const jsc = { experimental: { plugins: [[swcWasm, options]], cacheRoot: ".cache/swc" } };
  const input = `for (const [filename, code] of ${JSON.stringify(files)})
    require("@swc/core").transformSync(code, { filename, isModule: false, jsc: ${JSON.stringify(jsc)} });`;
  const { stderr, status } = spawnSync(process.execPath, { input, cwd: root, encoding: "utf8" });
  expect(status).toBe(0);
  return stderr.match(/.*anybigint: .*/g) ?? [];
}

const fileOf = (line: string) => line.split(": ")[0];

describe.each(compilers)("$name", (compiler) => {
  const warned = compiler === swc ? warnedBySwc : warnedByBabel;
  const files = [...WARNED, ...SILENT].map((code, index): File => [`/app/${index}.js`, code]);

  test("once for each file that needs it", () => {
    const lines = warned(files, { mode: "runtime" });
    expect(lines.map(fileOf)).toEqual(WARNED.map((_, index) => `/app/${index}.js`));
    expect(lines[0]).toMatch(/generatedCode \(--generated-code\)\. \(1:1\)/);
  });

  test("a constant that mentions bigints has a warning of its own", () => {
    const constant: File[] = [["/app/constant.js", 'eval("1n")']];
    expect(warned(constant, {})).toEqual([expect.stringContaining("generatedCode")]);
    expect(warned(constant, { generatedCode: true })).toEqual([]);
  });

  test.each([{ generatedCode: true }, { warnings: false }, { targets: { safari: "14" } }])(
    "not with %j",
    (options) => expect(warned(files, options)).toEqual([]),
  );
});

test("Babel warns once for each package", () => {
  const names = ["a/1.js", "a/2.js", "@b/c/1.js", "@b/d/1.js", "@b/c/2.js"];
  const files = names.map((name): File => [`/app/node_modules/${name}`, "eval(source)"]);
  const lines = warnedByBabel(files, { mode: "runtime" });
  expect(lines.map(fileOf)).toEqual([0, 2, 3].map((index) => files[index][0]));
});
