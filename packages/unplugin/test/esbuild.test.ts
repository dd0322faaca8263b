import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { build } from "esbuild";
import { hasRuntime } from "../../../test/bundlers/example";
import { createProject } from "../../../test/install/projects";
import { getEngine } from "../../../test/support/engines";
import anybigint from "../dist/esbuild";

const project = createProject({
  "node_modules/common/index.js": "exports.cube = (x) => x ** 3n;",
  "main.ts": `import { cube } from "common";\nenum Size { Big = 40 }\n\n  print(String(cube(2n ** BigInt(Size.Big as number))));`,
  "view.js": "const React = { createElement: (_, { n }) => n }; print(String(<a n={2n * 3n} />));",
  "data.js": 'import n from "./n.big"; import m from "./other.js"; print(String(n * m));',
  "n.big": "7",
  "other.js": "REPLACED",
  "warns.js": 'eval("1n");',
});

async function bundle(entry: string, options = {}) {
  const { outputFiles, warnings } = await build({
    absWorkingDir: project.folder,
    entryPoints: [entry],
    outdir: "out",
    bundle: true,
    write: false,
    logLevel: "silent",
    target: "es2015",
    plugins: [anybigint()],
    ...options,
  });
  const text = (ending: string) => outputFiles.find(({ path }) => path.endsWith(ending))?.text;
  return { code: text(".js"), map: text(".map"), warnings };
}
const run = (code: string) => getEngine("node8").run(code).trim();

test("TypeScript and a dependency run without BigInt, and the map leads to the source", async () => {
  const { code, map, warnings } = await bundle("main.ts", { sourcemap: true });
  expect([run(code), warnings]).toEqual([String(2n ** 120n), []]);
  expect(code).not.toContain("Expected a BigInt64Array");
  const before = code.slice(0, code.lastIndexOf("print(")).split("\n");
  const place = { line: before.length, column: before.at(-1).length };
  expect(originalPositionFor(new TraceMap(map), place)).toMatchObject({
    source: "../main.ts",
    line: 4,
    column: 2,
  });
});

test.each([
  ["chrome90", {}, false],
  [["chrome90", "safari13"], {}, true],
  ["esnext", {}, true],
  ["chrome90", { targets: "chrome 49" }, true],
])("target %j with %j is lowered: %s", async (target, options, isLowered) => {
  const { code } = await bundle("main.ts", { target, plugins: [anybigint(options)] });
  expect(hasRuntime(code)).toBe(isLowered);
});

test("the user's loaders and standard input are followed", async () => {
  expect(run((await bundle("view.js", { loader: { ".js": "jsx" } })).code)).toBe("6");
  const stdin = { contents: "print(String(2n ** 64n))" };
  expect(run((await bundle("", { entryPoints: [], stdin })).code)).toBe(String(2n ** 64n));
});

test("later plugins keep their files, and what they make is compiled", async () => {
  const other = {
    name: "other",
    setup({ onLoad }) {
      onLoad({ filter: /\.big$|other\.js$/ }, () => ({ contents: "export default 7n ** 30n;" }));
    },
  };
  expect(run((await bundle("data.js", { plugins: [anybigint(), other] })).code)).toBe(
    String(7n ** 60n),
  );
  expect(hasRuntime((await bundle("data.js", { plugins: [other], target: "esnext" })).code)).toBe(
    false,
  );
});

test("the report has a row for each package", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  await bundle("main.ts", { plugins: [anybigint({ report: true })] });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^common +1 +[1-9]\d+ +yes +0$/m)]]);
  warn.mockRestore();
});

test("warnings and errors name the place", async () => {
  const { warnings } = await bundle("warns.js");
  expect(warnings.map(({ text }) => text)).toContainEqual(
    expect.stringMatching(/^warns.js:1:1: warning: Code in/),
  );
  const plugins = [anybigint({ exclude: ["common"] })];
  await expect(bundle("main.ts", { plugins })).rejects.toThrow(
    /common.index\.js:1:28: The "exclude"/,
  );
});
