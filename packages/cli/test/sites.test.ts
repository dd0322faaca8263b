import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { render, testInChromium } from "../../../test/bundlers/chromium";
import { expectOneRuntime } from "../../../test/bundlers/example";
import { REMOVE_BIGINT } from "../../../test/support/realm";
import { createProject } from "./project";

const PAGE = `<head></head><p id="page"></p>
<script type="application/json">{"n": "1n"}</script>
<script nonce="a">var big = 2n ** 64n, parts = ["<\\/script>".length];</script>
<script>parts.push(big * big, typeof big, big === 1n << 64n);</script>`;
const SHOW = '<script type="module">page.textContent = parts.concat(big + 1n).join();</script>';
const FROM_PAGE = [9, 2n ** 128n, "bigint", true];

testInChromium("a page's scripts are compiled, and share a runtime in the page", async () => {
  const project = createProject({ "index.html": PAGE + SHOW });
  expect(project.run([".", "-o", "out"]).status).toBe(0);
  const html = project.read("out/index.html");
  expectOneRuntime(html);
  expect(html).toContain('{"n": "1n"}</script>\n<script nonce="a">(function');
  expect(project.run(["check", "out"]).status).toBe(0);
  expect(await render(project.path("out"), html, { bigint: false })).toBe(
    `<p id="page">${[...FROM_PAGE, 2n ** 64n + 1n]}</p>`,
  );
});

describe("--shared-runtime", () => {
  const project = createProject({
    "site/index.html": `${PAGE}<script src="js/classic.js"></script><script type="module" src="js/a.js"></script>`,
    "site/docs/other.html": '<script src="../js/classic.js"></script>',
    "site/js/classic.js": "parts.push(big % 1000n);",
    "site/js/a.js": `import { early } from "./b.js"; export function twice(x) { return x * 2n; }
      page.textContent = parts.concat(early).join();`,
    "site/js/b.js": 'import { twice } from "./a.js"; export const early = twice(big);',
    "site/server.cjs": "console.log(String(3n ** 50n));",
    "remove.cjs": REMOVE_BIGINT,
  });
  const args = ["site", "-o", "site", "--shared-runtime", "js/bigint.js"];
  beforeAll(() => expect(project.run(args).status).toBe(0));

  test("gives the folder one copy, which each page names", () => {
    expectOneRuntime(
      project
        .list("site")
        .map((name) => project.read(`site/${name}`))
        .join(),
    );
    expect(project.read("site/docs/other.html")).toMatch(
      /^<script src="..\/js\/bigint.js"><\/script>/,
    );
  });

  testInChromium("serves inline scripts, classic ones and modules in a cycle", async () => {
    expect(
      await render(project.path("site"), project.read("site/index.html"), { bigint: false }),
    ).toBe(`<p id="page">${[...FROM_PAGE, 2n ** 64n % 1000n, 2n ** 65n]}</p>`);
  });

  test("is loaded by a CommonJS file itself", () => {
    const flags = ["--require", project.path("remove.cjs"), project.path("site/server.cjs")];
    expect(spawnSync(process.execPath, flags, { encoding: "utf8" }).stdout).toBe(`${3n ** 50n}\n`);
  });

  test.each([
    [args, "compiled before"],
    [["site/server.cjs", "--shared-runtime", "a.js"], "needs an output folder"],
    [["site", "-o", "out", "--shared-runtime", "../a.js"], "inside the output folder"],
  ])("%j is wrong usage", (line, message) => {
    expect(project.run(line)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test("a page keeps its encoding and every byte outside its scripts", () => {
  const script = (text: string) => `\r\n<script>x = ["${text}", 1n];</script>\r\n${text}`;
  const pages = {
    "western.html": Buffer.from(`<meta charset="windows-1252">${script("caf\xe9 \x80")}`, "latin1"),
    "japanese.html": Buffer.from(
      `<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS">${script("\x95\x5c")}`,
      "latin1",
    ),
    "marked.html": Buffer.from(`\uFEFF${script("é")}`, "utf16le"),
    "plain.html": Buffer.from("caf\xe9", "latin1"),
  };
  const project = createProject(pages);
  expect(project.run(["check", "."]).stdout.match(/: 1n is/g)).toHaveLength(3);
  expect(project.run([".", "-o", "out"]).status).toBe(0);
  const output = (name: string) => readFileSync(project.path(`out/${name}`));
  const ending = (text: string) => `x = ["${text}", _1n];</script>\r\n${text}`;
  expect(output("western.html").toString("latin1")).toContain(ending("caf\xe9 \x80"));
  expect(output("japanese.html").toString("latin1")).toContain(ending("\x95\x5c"));
  expect(output("marked.html").toString("utf16le")).toMatch(/^\uFEFF\r\n[^]*"é", _1n/);
  expect(output("plain.html")).toEqual(pages["plain.html"]);
});

test("a template is left with a warning, and so is a pinned hash", () => {
  const pages = {
    "a.html": "\n<script>x = {{ y }};</script>",
    "b.html": '<script src="b.js" integrity="sha256-x"></script>',
  };
  const project = createProject(pages);
  const { status, stderr } = project.run([".", "-o", "out"]);
  expect(stderr).toMatch(
    /a\.html:2:14: warning: left uncompiled[^]*b\.html: warning: the page pins/,
  );
  expect([status, project.read("out/a.html")]).toEqual([0, pages["a.html"]]);
});

test("--report gives each package's cost", () => {
  const project = createProject({
    "app/main.js": 'eval("1n"); x = 1n;',
    "app/node_modules/@a/sums/a.js": "exports.sum = (a, b) => a + b;",
    "app/node_modules/@a/sums/b.js": "exports.same = (a, b) => a === b;",
    "app/node_modules/still/index.js": "// BigInt\nexports.one = 1;",
  });
  const { stderr } = project.run(["app", "-o", "out", "--report"]);
  expect(stderr).toMatch(/^@a\/sums +2 +[1-9]\d+ +no +0$/m);
  expect(stderr).toMatch(/^\(your code\) +1 +[1-9]\d+ +yes +1$/m);
  expect(stderr).toMatch(/^still +1 +0 +no +0\ntotal +4 /m);
  expect(stderr).toMatch(/^\(your code\): app.main\.js:1:1: warning: Code in a string/m);
});
