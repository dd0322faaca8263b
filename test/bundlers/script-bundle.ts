import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { inspect } from "node:util";
import type { Project } from "../install/projects";
import { getEngine } from "../support/engines";
import * as example from "./example";

/** The tests of an example that builds one ES5 script. `toEs5` is its loader without our plugin. */
export function testScriptBundle(name: string, toEs5: object) {
  let project: Project;
  beforeAll(() => void (project = example.buildExample(name)), example.BUILD_TIMEOUT);

  test("the dependencies use BigInt, and the bundle is ES5 without it", () => {
    expect(example.check(project, "node_modules/bigint-isqrt/main.js").status).toBe(1);
    example.expectNoBigInt(project, "dist/main.js", 5);
  });

  test("it holds one copy of the parts of the runtime that it uses", () => {
    example.expectOneRuntime(project.read("dist/main.js"));
    example.expectShaken(project, project.read("dist/main.js"));
  });

  test.each(["duktape", "node0.12", "current"] as const)("it runs on %s", (engine) => {
    const bundle = project.read("dist/main.js");
    const prelude =
      engine === "duktape"
        ? 'if (typeof console === "undefined") var console = { log: print };'
        : "";
    expect(
      getEngine(engine)
        .run(prelude + bundle)
        .trim(),
    ).toBe(example.nativeReport(project));
  });

  test("the bundler plugin needs no loader of ours, and gives a source map", () => {
    const rules = [{ test: /\.[cm]?js$/, ...toEs5 }];
    const config = {
      mode: "production",
      devtool: "source-map",
      // webpack's own minifier spoils the map, with or without us.
      optimization: { minimize: false },
      module: { rules },
      output: { filename: "plugin.js" },
    };
    const plugins = `[require("anybigint/${name}")({ report: true })]`;
    project.write(
      "plugin.config.js",
      `module.exports = { ...${inspect(config, { depth: null })}, plugins: ${plugins} };`,
    );
    const { stderr } = project.run(["npm", "run", "build", "--", "--config", "plugin.config.js"]);
    expect(stderr).toMatch(/^bigint-isqrt +1 +[1-9]\d+ +yes +0$/m);
    const script = project.read("dist/plugin.js");
    example.expectNoBigInt(project, "dist/plugin.js", 5);
    example.expectOneRuntime(script);
    expect(getEngine("node0.12").run(script).trim()).toBe(example.nativeReport(project));
    // The name of a variable in the dependency.
    const linesBefore = (text: string) => text.slice(0, text.indexOf("vlen")).split("\n");
    const before = linesBefore(script);
    const place = { line: before.length, column: before.at(-1).length };
    expect(
      originalPositionFor(new TraceMap(project.read("dist/plugin.js.map")), place),
    ).toMatchObject({
      source: expect.stringMatching(/bigint-isqrt\/main\.js$/),
      line: linesBefore(project.read("node_modules/bigint-isqrt/main.js")).length,
    });
  });

  test("a linked package, which cannot see the runtime, is compiled", () => {
    example.linkPackage(project);
    project.write("src/index.js", 'import { cube } from "linked"; print(`${cube(5n)}`);');
    project.run(["npm", "run", "build"]);
    expect(getEngine("duktape").run(project.read("dist/main.js"))).toBe("125\n");
  });
}
