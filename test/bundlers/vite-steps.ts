// What each major version of Vite does beyond the example.
import type { Project } from "../install/projects";
import { REMOVE_BIGINT } from "../support/realm";
import { render, testInChromium } from "./chromium";
import * as example from "./example";
import { assetOf, withoutModules } from "./vite";

type GetProject = () => Project;

const PAGE = '<head></head><p id="page"></p><script type="module" src="./main.js"></script>';

/** Starts the development server, and asks it for the dependency of main.js. */
const FETCH_DEPENDENCY = `import { createServer } from "vite";
  const server = await createServer({ root: "dev", logLevel: "error", server: { host: "127.0.0.1" } });
  await server.listen();
  const origin = "http://127.0.0.1:" + server.httpServer.address().port;
  const get = async (path) => (await fetch(origin + path)).text();
  const [, path] = /from "([^"]*isqrt[^"]*)"/.exec(await get("/main.js"));
  await get(path);
  process.exit();`;

/** Writes a site into a folder of the project. `config` is the text of an object. */
function writeSite(project: Project, folder: string, config: string, files: object) {
  const imports =
    'import legacy from "@vitejs/plugin-legacy"; import anybigint from "anybigint/vite";';
  const all = {
    "index.html": PAGE,
    "vite.config.mjs": `${imports} export default ${config};`,
    ...files,
  };
  for (const [name, text] of Object.entries(all)) project.write(`${folder}/${name}`, text);
}

const vite = (project: Project, ...args: string[]) =>
  project.run([project.path("node_modules/.bin/vite"), ...args]);

function runWithoutBigInt(project: Project, file: string) {
  project.write("remove.cjs", REMOVE_BIGINT);
  return project.run(["node", "--require", "./remove.cjs", file]).stdout;
}

/** `attributes` is how this version lets an import say that it is JSON. */
export function testOrdinaryCode(getProject: GetProject, attributes: string[]) {
  test("a project without bigints does the same with and without the plugin", () => {
    const project = getProject();
    const files = {
      "a.json": '{ "n": 3 }',
      "common.cjs": "exports.eight = 2 * 4;",
      "typed.ts": "export enum Kind { A = 2 } export const twice = (x: number) => x + x;",
      "main.js": `${attributes.map((text, at) => `import a${at} from "./a.json" ${text};`).join("\n")}
        import { eight } from "./common.cjs";
        import { Kind, twice } from "./typed.ts";
        class Box { static #count = 1; static { Box.#count **= 2; } static count = Box.#count; }
        console.log(${attributes.map((_, at) => `a${at}.n ** 2`)}, twice(eight), Kind.A, Box.count);`,
    };
    const [control, compiled] = ["", "anybigint()"].map((plugin) => {
      const build = `{ target: "es2022", lib: { entry: "main.js", formats: ["cjs"], fileName: () => "out.cjs" } }`;
      writeSite(project, "plain", `{ plugins: [${plugin}], build: ${build} }`, files);
      vite(project, "build", "plain");
      expect(example.hasRuntime(project.read("plain/dist/out.cjs"))).toBe(plugin !== "");
      return runWithoutBigInt(project, "plain/dist/out.cjs");
    });
    expect(control).toContain("9 16 2 1");
    expect(compiled).toBe(control);
  });
}

/** `optimizeDeps` gives the dependency step a target without BigInt. */
export function testServers(getProject: GetProject, optimizeDeps: string, transformer = "esbuild") {
  const main = 'import sqrt from "bigint-isqrt"; console.log(String(sqrt(10n ** 40n)));';

  test("the development server's dependency step is compiled for a target without BigInt", () => {
    const project = getProject();
    const config = `{ plugins: [anybigint()], cacheDir: "cache", optimizeDeps: ${optimizeDeps} }`;
    writeSite(project, "dev", config, { "main.js": main });
    project.write("dev/serve.mjs", FETCH_DEPENDENCY);
    project.run(["node", "dev/serve.mjs"]);
    const use =
      'import sqrt from "./cache/deps/bigint-isqrt.js"; import { BigInt } from "anybigint/runtime";';
    project.write("dev/use.mjs", `${use} console.log(String(sqrt(BigInt(1e20))));`);
    expect(runWithoutBigInt(project, "dev/use.mjs")).toBe("10000000000\n");
  });

  test.each([
    ["es2019", true],
    ["node18", false],
  ])("an SSR build for %s is lowered: %s", (target, isLowered) => {
    const project = getProject();
    const build = `{ ssr: "main.js", target: "${target}", rollupOptions: { output: { entryFileNames: "main.mjs" } } }`;
    const config = `{ plugins: [anybigint()], ssr: { noExternal: ["bigint-isqrt"] }, build: ${build} }`;
    writeSite(project, "ssr", config, { "main.js": main });
    vite(project, "build", "ssr");
    expect(example.hasRuntime(project.read("ssr/dist/main.mjs"))).toBe(isLowered);
    const file = "ssr/dist/main.mjs";
    const printed = isLowered
      ? runWithoutBigInt(project, file)
      : project.run(["node", file]).stdout;
    expect(printed).toBe(`${10n ** 20n}\n`);
  });

  test("TypeScript that Vite itself compiles for an old target keeps its powers", () => {
    const project = getProject();
    const lib = `{ entry: "main.ts", formats: ["cjs"], fileName: () => "out.cjs" }`;
    const config = `{ plugins: [anybigint()], ${transformer}: { target: "es2015" }, build: { lib: ${lib} } }`;
    writeSite(project, "early", config, { "main.ts": main });
    vite(project, "build", "early");
    expect(runWithoutBigInt(project, "early/dist/out.cjs")).toBe(`${10n ** 20n}\n`);
  });
}

/** For a plugin-legacy that can be told its modern targets. */
export function testSparedModernChunks(getProject: GetProject) {
  describe("with modern targets that have BigInt", () => {
    const files = {
      "count.js": "export let count = 2n ** 64n; export const next = () => count++;",
      "plain.js": "export const ratio = (a, b) => ({ excludedRatio: a / b });",
      "lazy.js": `import { count, next } from "./count.js";
        export const text = (n) => [next(), count, 3n ** n, [1n].includes(1n)].join();`,
      "main.js": `import { next } from "./count.js";
        import { ratio } from "./plain.js";
        window.ratio = ratio;
        next();
        import("./lazy.js").then(({ text }) => (page.textContent = text(50n)));`,
    };
    const chunks = (kind: RegExp) =>
      getProject()
        .list("split/dist/assets")
        .filter((name) => kind.test(name) && !name.startsWith("polyfills"))
        .map((name) => getProject().read(`split/dist/assets/${name}`));
    const [LEGACY, MODERN] = [/-legacy.*js$/, /^(?!.*-legacy).*js$/];
    let untouched: string[];

    beforeAll(() => {
      const legacy = 'legacy({ targets: "chrome 49", modernTargets: "chrome 100" })';
      writeSite(getProject(), "split", `{ plugins: [${legacy}] }`, files);
      vite(getProject(), "build", "split");
      untouched = chunks(MODERN);
      const plugin = 'anybigint({ targets: "chrome 49", exclude: ["**/plain.js"] })';
      writeSite(getProject(), "split", `{ plugins: [${plugin}, ${legacy}] }`, files);
      vite(getProject(), "build", "split");
    }, example.BUILD_TIMEOUT);

    test("the modern chunks are those of a build without the plugin", () => {
      expect(untouched).toHaveLength(2);
      expect(chunks(MODERN)).toEqual(untouched);
    });

    test("the legacy chunks share one shaken runtime, and excluded code stays", () => {
      const project = getProject();
      example.expectOneRuntime(chunks(LEGACY).join());
      example.expectShaken(project, chunks(LEGACY).join());
      const entry = assetOf(project, /^index-legacy/, "split/dist");
      example.expectNoBigInt(project, entry, 2019);
      expect(project.read(entry)).toMatch(/excludedRatio:\w+\/\w+/);
    });

    testInChromium.each(["legacy", "modern"])("Chromium runs the %s chunks", async (kind) => {
      const html = getProject().read("split/dist/index.html");
      const page = kind === "legacy" ? withoutModules(html) : html;
      expect(
        await render(getProject().path("split/dist"), page, { bigint: kind === "modern" }),
      ).toBe(`<p id="page">${[2n ** 64n + 1n, 2n ** 64n + 2n, 3n ** 50n, true]}</p>`);
    });
  });
}
