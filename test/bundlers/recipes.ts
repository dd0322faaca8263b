// The recipes of docs/bundlers.md: each example is built once, and its output runs without BigInt.
import type { Project } from "../install/projects";
import { getEngine, type EngineName } from "../support/engines";
import { render, testInChromium } from "./chromium";
import * as example from "./example";

/** For tools that refuse Node 20. Its `node` comes first in the example's scripts. */
export const NEWER_NODE = `node-${process.platform}-${process.arch}@22`;

export function testScriptRecipe(name: string, engine: EngineName) {
  test(
    `${name} makes a script that runs on ${engine}, with one shaken runtime`,
    () => {
      const project = example.buildExample(name);
      const script = project.read("dist/main.js");
      example.expectNoBigInt(project, "dist/main.js", 2019);
      example.expectOneRuntime(script);
      example.expectShaken(project, script);
      expect(getEngine(engine).run(script).trim()).toBe(example.nativeReport(project));
    },
    example.BUILD_TIMEOUT,
  );
}

interface Site {
  /** The output folder. */
  folder: string;
  /** The folder of report.mjs. */
  sources?: string;
  /** More to install. */
  packages?: string[];
  /** How often core-js's typed-array polyfills, which the tool does not compile, name BigInt. */
  polyfillUses?: number;
}

export function testSiteRecipe(
  name: string,
  { folder, sources, packages = [], polyfillUses = 0 }: Site,
) {
  describe(name, () => {
    let project: Project;
    beforeAll(
      () => void (project = example.buildExample(name, ...packages)),
      example.BUILD_TIMEOUT,
    );

    test("the site has no BigInt, and one runtime", () => {
      const { status, findings } = example.check(project, folder);
      expect(findings).toMatch(
        new RegExp(`^(.*: BigInt is missing on a target\\n){${polyfillUses}}$`),
      );
      expect(status).toBe(polyfillUses > 0 ? 1 : 0);
      // Vue CLI builds the site twice.
      const scripts = project.list(folder).filter((file) => /(?<!-legacy.*)\.js$/.test(file));
      example.expectOneRuntime(scripts.map((file) => project.read(`${folder}/${file}`)).join());
    });

    testInChromium("Chromium runs it without BigInt", async () => {
      const html = project.read(`${folder}/index.html`);
      expect(await render(project.path(folder), html, { bigint: false })).toBe(
        `<p id="page">${example.nativeReport(project, sources)}</p>`,
      );
    });
  });
}
