// What the release at e3de396 offered. Names may be added to the product, but none of these may go.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createProject } from "../install/projects";
import { compilers } from "../support/compilers";
import { root, runtimeDist } from "../support/paths";
import { createRealm } from "../support/realm";
import surface from "./stored/surface.json";

const missing = (names: string[], holder: object) => names.filter((name) => !(name in holder));

describe.each([
  ["index", "anybigint/runtime", "@anybigint/runtime", "anybigint"],
  ["math", "anybigint/runtime/math", "@anybigint/runtime/math", "anybigintMath"],
  ["jsbi", "anybigint/runtime/jsbi", "@anybigint/runtime/jsbi", "JSBI"],
])("the runtime's entry %s keeps its exports", (entry, inRoot, inPackage, global) => {
  const names = surface.runtime[entry];

  test.each([inRoot, inPackage])("for require and import of %s", (specifier) => {
    const script = `
      const imported = await import("${specifier}");
      const required = (await import("node:module")).createRequire(process.cwd() + "/")("${specifier}");
      const forms = [${entry === "jsbi" ? "imported.default" : "imported"}, required];
      console.log(JSON.stringify(forms.map((form) => ${JSON.stringify(names)}.filter((name) => !form[name]))));`;
    const flags = ["--input-type=module", "--eval", script];
    const { stdout, stderr } = spawnSync(process.execPath, flags, { cwd: root, encoding: "utf8" });
    expect(stdout || stderr).toBe("[[],[]]\n");
  });

  test(`as the script global ${global}`, () => {
    const realm = createRealm({ bigint: false });
    realm.run(readFileSync(join(runtimeDist, `script/${entry}.js`), "utf8"));
    expect(missing(names, realm.context[global])).toEqual([]);
  });
});

test.each(Object.entries(surface.exportMaps))("the export map of %s", (folder, subpaths) => {
  const { exports } = require(join(root, folder, "package.json"));
  expect(missing(subpaths, exports)).toEqual([]);
});

test.each(["dist/babel.js", "dist/vite.js", "packages/babel-plugin", "packages/vite-plugin"])(
  "%s gives a plugin, directly and as its default",
  (path) => {
    const plugin = require(join(root, path));
    expect([typeof plugin, typeof plugin.default]).toEqual(["function", "function"]);
  },
);

const SOURCE = "export const f = (a, b) => [a ** b, a * 2, 5n];";
const LOWERED = /POW\(a, b\), a \* 2/;
const NATIVE = /a \* 2,\s+5n/;

/** Each option, and what it does to the output. */
const OPTIONS: [object, RegExp][] = [
  [{}, LOWERED],
  [{ mode: "auto", targets: "ios 12" }, LOWERED],
  [{ mode: "runtime", targets: "chrome 100" }, LOWERED],
  [{ mode: "native" }, NATIVE],
  [{ mode: "literals" }, /BigInt\(5\)/],
  [{ targets: "chrome 100" }, NATIVE],
  [{ targets: ["chrome 100", "firefox 100"] }, NATIVE],
  [{ targets: { hermes: "0.13", node: 12 } }, NATIVE],
  [{ targets: { browsers: "chrome 100" } }, NATIVE],
  [{ targets: { esmodules: true } }, LOWERED],
  [{ runtime: "my-runtime" }, /from "my-runtime"/],
  [{ exclude: ["react-dom", "@scope/*", "**/*.min.js"] }, LOWERED],
  [{ exactCoercion: true }, /MUL\(a, 2\)/],
  [{ mode: "native", protectOperators: false }, /\[ ?a \*\* b/],
  [{ mode: "native", protectOperators: true }, /\[ ?\w+\(a, b\)/],
  [{ warnings: false }, LOWERED],
];

describe.each(compilers)("the options of the plugin for $name", ({ compile }) => {
  const build = (options, filename = "input.js") =>
    compile(SOURCE, { filename, sourceType: "module", options }).replace(/\s+/g, " ");

  test.each(OPTIONS)("%j", (options, effect) => expect(build(options)).toMatch(effect));

  test("an excluded file may hold no bigint", () => {
    expect(() => build({ exclude: ["**/*.min.js"] }, "a.min.js")).toThrow(/exclude/);
  });
});

describe.each([".", "packages/cli"])("the command of %s", (folder) => {
  const cli = join(root, folder, require(join(root, folder, "package.json")).bin.anybigint);
  const project = createProject({
    "src/a.js": SOURCE,
    "src/broken.js": "(",
    "latin.js": Buffer.from('"\xe9" + 5n', "latin1"),
  });
  const run = (line: string) => project.attempt([process.execPath, cli, ...line.split(" ")]);

  test.each([
    [
      "",
      "-t --targets --ignore --encoding -q --quiet -o --out -m --mode --inline-runtime --runtime -s --source-maps --inline-source-maps --exclude --exact-coercion -V --version -h --help",
    ],
    ["check ", "-t --targets --ignore --encoding -q --quiet -f --format --json -h --help"],
  ])("%s--help lists each flag", (command, flags) => {
    const words = new Set(run(`${command}--help`).stdout.split(/[\s,]+/));
    expect(flags.split(" ").filter((flag) => !words.has(flag))).toEqual([]);
  });

  // Both commands are built from one source, and each run takes a second.
  if (folder !== ".") return;

  test.each([
    [
      "src/a.js -m runtime --runtime mine --exact-coercion --exclude lodash -q",
      0,
      /"mine"[^]*MUL\(a, 2\)/,
    ],
    [
      'src/a.js --targets {"node":"12"} --mode auto --inline-source-maps',
      0,
      /5n[^]*sourceMappingURL=data:/,
    ],
    ["latin.js --encoding windows-1252 --mode literals", 0, /"é" \+ BigInt\(5\)/],
    ["check src --ignore broken.js -f json", 1, /"kind": ?"literal"/],
    ['check src/a.js -t {"node":"12"} --json --quiet', 0, /"findings": ?\[\]/],
    ["src/a.js --no-such-flag", 2, /^$/],
    ["src/broken.js", 3, /^$/],
  ])("%s", (line, status, output) => {
    expect(run(line)).toMatchObject({ status, stdout: expect.stringMatching(output) });
  });

  test("src --ignore broken.js -o lib -s --inline-runtime", () => {
    expect(run("src --ignore broken.js -o lib -s --inline-runtime").status).toBe(0);
    expect(project.list("lib")).toEqual(["a.js", "a.js.map"]);
    expect(project.read("lib/a.js")).not.toMatch(/^import /m);
  });
});
