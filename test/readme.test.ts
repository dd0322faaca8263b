// The README's snippets, run as written in a project that has the root package.
import { transformSync } from "@babel/core";
import { execSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compilers, swc } from "./support/compilers";
import { getEngine } from "./support/engines";
import { cache, root } from "./support/paths";
import { normalise } from "./swc/normalise";

const readme = readFileSync(join(root, "README.md"), "utf8");
const snippets = [...readme.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code);
const snippet = (text: string) => snippets.find((code) => code.includes(text));
const [input, output] = [snippet("// Input"), snippet("// Output")];

let project: string;
beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "anybigint-readme-"));
  mkdirSync(join(project, "node_modules/.bin"), { recursive: true });
  symlinkSync(root, join(project, "node_modules/anybigint"));
  symlinkSync(join(root, "dist/cli.js"), join(project, "node_modules/.bin/anybigint"));
  writeFileSync(join(project, "package.json"), "{}");
  writeFileSync(join(project, "babel.config.json"), snippet("anybigint/babel"));
  writeFileSync(join(project, ".swcrc"), snippet("anybigint/swc"));
  writeFileSync(join(project, "input.js"), input);
});
afterAll(() => rmSync(project, { recursive: true }));

const shown = () => normalise(output, input, "input.js");

test("the Babel set-up turns the input into the output", () => {
  const { code } = transformSync(input, { cwd: project, filename: join(project, "input.js") });
  expect(normalise(code, input, "input.js")).toBe(shown());
});

(compilers.includes(swc) ? test : test.skip)("so does the SWC set-up", () => {
  // SWC finds plugins from the working directory.
  const options = { jsc: { target: "esnext", experimental: { cacheRoot: join(cache, "swc") } } };
  const script = `require(${JSON.stringify(require.resolve("@swc/core"))}).transformFileSync("input.js", ${JSON.stringify(options)}).code`;
  const code = execSync("node -p -", { cwd: project, input: script, encoding: "utf8" });
  expect(normalise(code, input, "input.js")).toBe(shown());
});

test("the commands make a script that runs without BigInt", () => {
  writeFileSync(join(project, "bundle.js"), "print(String(2n ** 64n + 1n));");
  execSync(`set -e\n${snippet("npx anybigint")}`, { cwd: project, stdio: "pipe" });
  const script = readFileSync(join(project, "tv.js"), "utf8");
  expect(getEngine("duktape").run(script)).toBe(`${2n ** 64n + 1n}\n`);
});

test("the example of npm start gives the native result", () => {
  expect(snippet("npm start")).toBeDefined();
  const shownByStart = execSync("npx tsx examples/start.ts", { cwd: root, encoding: "utf8" });
  expect(shownByStart).toMatch(/^BigInt +function +undefined$/m);
  expect(shownByStart).toContain("The results are the same.");
});

/** The anchors that a Markdown page's headings get. */
const anchorsOf = (page: string) =>
  [...readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link in the manual leads to a file, and to a heading in it", () => {
  const pages = execSync('git ls-files "*.md"', { cwd: root, encoding: "utf8" }).trim().split("\n");
  const broken = pages.flatMap((page) =>
    [...readFileSync(join(root, page), "utf8").matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(root, dirname(page), path) : join(root, page);
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(pages).toContain("docs/cli.md");
  expect(broken).toEqual([]);
});
