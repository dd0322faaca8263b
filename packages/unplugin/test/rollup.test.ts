import { transformSync } from "@babel/core";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { rollup } from "rollup";
import { createProject } from "../../../test/install/projects";
import { getEngine } from "../../../test/support/engines";
import esbuild from "../dist/esbuild";
import anybigint from "../dist/rollup";
import webpack from "../dist/webpack";

const project = createProject({
  "main.js": 'import { raise } from "./power.js";\n\n  print(`${raise(3n, 50n)} ${raise(2, 3)}`);',
  "power.js": "export function raise(a, b) { a **= b; return a; }",
});

/** As @rollup/plugin-babel runs preset-env. */
const toEs5 = {
  name: "to-es5",
  transform: (code: string) =>
    transformSync(code, { presets: [["@babel/preset-env", { modules: false }]], sourceMaps: true }),
};

test.each(["before", "after"])(
  "listed %s a transform to ES5, powers and maps survive",
  async (order) => {
    const plugins = order === "before" ? [anybigint(), toEs5] : [toEs5, anybigint()];
    const bundle = await rollup({ input: project.path("main.js"), plugins });
    const [{ code, map }] = (await bundle.generate({ format: "iife", sourcemap: true })).output;
    expect(getEngine("duktape").run(code)).toBe(`${3n ** 50n} 8\n`);
    const before = code.slice(0, code.lastIndexOf("print(")).split("\n");
    const place = { line: before.length, column: before.at(-1).length };
    expect(originalPositionFor(new TraceMap(map), place)).toMatchObject({ line: 3, column: 2 });
  },
);

test("the runtime is kept from a transform that would make it import compiled helpers", async () => {
  project.write("helpers.js", "export var known = new Set([self.key]);");
  const withHelpers = {
    name: "with-helpers",
    transform: (code: string, id: string) =>
      id.endsWith("helpers.js")
        ? null
        : `import ${JSON.stringify(project.path("helpers.js"))};${code}`,
  };
  const bundle = await rollup({
    input: project.path("main.js"),
    plugins: [withHelpers, anybigint()],
  });
  const [{ code }] = (await bundle.generate({ format: "iife" })).output;
  expect(getEngine("node8").run(`var self = {};${code}`)).toBe(`${3n ** 50n} 8\n`);
});

test("a library can keep the runtime external", async () => {
  const external = ["@anybigint/runtime"];
  const bundle = await rollup({
    input: project.path("power.js"),
    external,
    plugins: [anybigint()],
  });
  expect((await bundle.generate({})).output[0].imports).toEqual(external);
});

test("a host that is too old, and a wrong option, are refused", async () => {
  const meta = { rollupVersion: "2.70.0" };
  expect(() => anybigint().options.call({ meta }, {})).toThrow(
    "needs Rollup 2.78 or later, but this is 2.70.0",
  );
  expect(() => webpack().apply({ options: {}, context: "/" })).toThrow(
    "needs webpack 5.1 or later",
  );
  expect(() => esbuild({ mode: "fast" })).toThrow('option "mode"');
});
