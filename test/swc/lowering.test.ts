// What lowering must get right inside SWC: its later passes, its renaming, its comments and maps.
import { spawnSync } from "node:child_process";
import { SourceMap } from "node:module";
import { generateProgram } from "../generator/programs";
import { babel } from "../support/compilers";
import { root } from "../support/paths";
import { asProgram, runNatively } from "../support/programs";
import { createRealm } from "../support/realm";
import { describeHosts, hostOptions, transform, type Settings } from "./hosts";

const options = { mode: "runtime" };

const LATER_PASSES: Record<string, Settings> = {
  "no later pass": {},
  "target es5": { jsc: { target: "es5" } },
  "target es5, loose": { jsc: { target: "es5", loose: true } },
  env: { jsc: { target: undefined }, swc: { env: { targets: "ie 11" } } },
  minify: { jsc: { minify: { compress: true, mangle: true } }, swc: { minify: true } },
};

/** Each mixes bigints with syntax that a later pass rewrites, or with names that the plugin wants. */
const BODIES = [
  "let x = 2n; x **= 64n; return `${x ** 2n} ${typeof x} ${x instanceof Object}`;",
  "const o = { a: 0n, b: 1n }; o.a ||= 5n; o.b &&= o.a++; return [o?.a?.valueOf(), o.b ?? 1, o.c?.d];",
  "class A { n = this.m(1n) && 7n; m(a, b = a++) { return a * b; } } return new A().n;",
  "function* g(o) { for (;;) o.n += (yield o.n++) * 2n; } const i = g({ n: 1n }); i.next(); return i.next(5n).value;",
  "const fs = [], o = [1n, 2n]; for (let i = 0; i < 2; i++) fs.push(() => o[i]++ + o[i]); return fs.map((f) => f());",
  "const { a = 1n, ...rest } = { b: 2n }, [c = a - 3n] = []; return [c, rest.b];",
  "var _ADD = 1n, _t0 = 2n, _1n = [3n], _literal = 4n; return [_1n[0]++ + _ADD, _t0, _literal];",
  "var _t0 = 5n, o = [1n]; eval('0'); return o[0]++ + _t0;",
  "function f(BigInt, Number, require) { return BigInt(1n) + Number(2n) + require; } return f(String, String, 3n);",
  "{ let BigInt = (x) => x + 1; var a = BigInt(1); } return [typeof a, typeof BigInt(1)];",
];

const WARNED = `eval("1n + 1n"); new Function("return BigInt(1)"); eval("x1n + 0xn");
  worker.postMessage({ a: [1n] }); postMessage(2n); postMessage(2); Atomics.add(a, 0, 1n);
  x = { valueOf() { return 1n; } }, { valueOf: () => 2n }, { valueOf: () => 2 };
  class A { static valueOf() { return 3n; } }`;

/** A fresh realm without BigInt runs the script, which must set `outcome`. */
function runEmulated(code: string): string {
  const script = `(function (exports) { ${code}\n; return exports.outcome ?? outcome; })({})`;
  return createRealm({ bigint: false }).run(script);
}

describeHosts((host) => {
  const compile = (code: string, settings: Settings = {}): string =>
    transform(host, code, { options, ...settings }).code;

  describe.each(Object.keys(LATER_PASSES))("with %s", (name) => {
    const settings = LATER_PASSES[name];

    test("scripts behave as untouched", () => {
      for (const program of BODIES.map(asProgram)) {
        expect(runNatively(program)).not.toMatch(/^throws/);
        expect([program, runEmulated(compile(program, settings))]).toEqual([
          program,
          runNatively(program),
        ]);
      }
    });

    test.each([false, true])("a TypeScript module becomes CommonJS (first: %s)", (first) => {
      const source = `enum E { A = 2 } namespace N { export let n = 1n; n++; }
        export let count: bigint = BigInt(E.A); count *= N.n;
        export const outcome = String(new Set([count++, 4n]).size) + count;`;
      const swc = { ...settings.swc, module: { type: "commonjs" } };
      const code = compile(source, { ...settings, swc, filename: "a.ts", runPluginFirst: first });
      expect(runEmulated(code)).toBe("15");
    });

    test("a chain of 1,000 operators compiles", () => {
      const program = asProgram(`var a = [1n][0]; return a${" + a".repeat(1000)};`);
      expect(runEmulated(compile(program, settings))).toBe("1001");
    });
  });

  test("generated programs behave as untouched with target es5", () => {
    const settings = { ...LATER_PASSES["target es5"], options: { ...options, warnings: false } };
    for (let seed = 1; seed <= 20; seed++) {
      const program = asProgram(generateProgram(seed));
      expect(runEmulated(compile(program, settings))).toBe(runNatively(program));
    }
  });

  test("leaves alone what SWC makes of enums and namespaces", () => {
    const source = "export enum A { B } enum C { D } namespace E.F { export const g = C; }";
    const filename = "input.ts";
    expect(compile(source, { filename })).toBe(transform(host, source, { filename }).code);
  });

  test("keeps the shebang and directives first", () => {
    const code = compile(`#!/usr/bin/env node
      "use client"; "use strict";
      function f(o) { "use server"; return o.n++ + 1n; }`);
    expect(code).toMatch(/^#!\/usr\/bin\/env node\n"use client";\n"use strict";\nvar _/);
    expect(code).toMatch(/{\s+"use server";\s+var _t0;/);
  });

  test("keeps comments and pure annotations, and marks constants pure", () => {
    const code = compile(`/*! licence */
      export const a = /*#__PURE__*/ make(/* one */ 1n, x /* left */ + /* right */ y); // end
      export function f() { return (
        // why
        x - y); }`);
    for (const text of ["/*! licence */", "/* one */ _1n", "x /* left */", "/* right */ y"]) {
      expect(code).toContain(text);
    }
    expect(code).toMatch(/\/\*#__PURE__\*\/ make\(.*\/\/ end/);
    expect(code).toMatch(/_1n = \/\*#__PURE__\*\/ _literal\(1\)/);
    expect(code).toMatch(/return ?\(\s*\/\/ why\s+typeof .*_SUB\(/);
  });

  test("maps a rewritten expression and its operands to where they were written", () => {
    const source = "\n\nuse(first  *  second, 12n);";
    const { code, map } = transform(host, source, { options, swc: { sourceMaps: true } });
    const lines = code.trimEnd().split("\n");
    const origins = ["_MUL(", "second", "_12n"].map((text) => {
      const entry = new SourceMap(JSON.parse(map)).findEntry(
        lines.length - 1,
        lines.at(-1).indexOf(text),
      );
      return [entry.originalLine, entry.originalColumn];
    });
    expect(origins).toEqual([4, 14, 22].map((column) => [2, column]));
  });

  test("refuses a script's own require, at its place", () => {
    expect(() => compile("f(1n);\nconst require = load();", { filename: "own.js" })).toThrow(
      /declares its own `require`.* \(2:17\)[^]*own\.js:2/,
    );
  });

  test("gives the Babel plugin's warnings, at the same places", () => {
    const messagesIn = (text: string) => text.match(/anybigint: .*/g) ?? [];
    const warn = jest.spyOn(console, "warn").mockImplementation();
    babel.compile(WARNED, { options });
    const expected = messagesIn(warn.mock.calls.join("\n"));
    warn.mockRestore();
    expect(expected).toHaveLength(8);

    // The plugin writes to the process's own standard error.
    const calls = [options, { ...options, warnings: false }].map(
      (each) =>
        `swc.transformSync(...${JSON.stringify([WARNED, hostOptions(host, { options: each })])});`,
    );
    const input = `const swc = require("${host.core}"); ${calls.join("")}`;
    const { stderr } = spawnSync(process.execPath, { input, cwd: root, encoding: "utf8" });
    expect(messagesIn(stderr)).toEqual(expected);
  });
});
