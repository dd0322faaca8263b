// Babel is the oracle: what is parsed and printed must be the same program to it.
import { parse as parseWithBabel } from "@babel/parser";
import { isNodesEquivalent, traverseFast } from "@babel/types";
import { readFileSync } from "node:fs";
import { readExecutingCases } from "../../../test/support/fixtures";
import { parse } from "../src/syntax/parse";
import { print } from "../src/syntax/print";

const HARD = String.raw`
  "use strict"; ("no directive"); (a?.b).c; (a?.b)(); a?.[b]?.(c).d; new (a())(); new (a().b); new a.b;
  (-a) ** b ** c; (a ** b) ** c; a - (b - c); a - -b; - -a; (a, b) ? (c, d) : (e, f); (a ?? b) || c;
  for (var a = (b in c), d = () => (b in c);;); for ([a, { b = 1, ...c }] of (d, e)); 1..a; (1).a;
  [, a, , ]; [,]; ({ a, b: c, [(d, e)]: f, get g() {}, async *h() { yield* a; yield; await (a, b); } });
  ({ __proto__ }); ({} = a); (function () {})(); (class {}); (() => ({}))(); (async (a = (1, 2), ...b) => a);
  class A extends (a, b) { static #a = 1; b; static { #a in a; } static async #c() {} get [d]() { super.a; } }
  a: for (;;) { if (a) continue a; else if (b) break a; else; } do a; while (b); if (a) { if (b) c; } else d;
  switch (a) { case (1, 2): default: } try {} catch {} finally {} debugger; /[/]a/gu.test(a) / 2;
  async function f() { for await (const a of b); new.target; import(a); (await a)(); (a = b).c++; }
  a${"`\\n${b}${`${(c, d)}`}`"}; 0x1_0n + 1e21; typeof (() => {}); (a ? b : c)(); (a ||= b) && c;`;

function meaning(source: string) {
  const { program } = parseWithBabel(source, { allowReturnOutsideFunction: true });
  traverseFast(program, (node) => {
    if (node.type === "ObjectProperty" && node.key.name !== "__proto__") node.shorthand = false;
  });
  return program;
}

function survives(source: string): boolean {
  const printed = print(parse(source, "function").program, () => undefined);
  return isNodesEquivalent(meaning(printed), meaning(source));
}

test("what needs care", () => {
  expect(HARD.split("\n").filter((line) => !survives(line))).toEqual([]);
});

test("every executing case", () => {
  expect(readExecutingCases().filter(({ body }) => !survives(body))).toEqual([]);
});

test("a real library", () => {
  expect(survives(readFileSync(require.resolve("acorn"), "utf8"))).toBe(true);
});
