import { compilers } from "../support/compilers";
import { readCases } from "../support/fixtures";
import { asProgram, runNatively } from "../support/programs";
import { createRealm } from "../support/realm";
import { compare, findDifference, range } from "./compare";
import { babelHost, hostOf, loading, PIPELINES, type Host } from "./pipelines";
import { KINDS, sampleOf } from "./samples";

const COUNT = 300;

describe.each(compilers)("$name", ({ name }) => {
  const host = hostOf(name);

  test("generated programs behave as untouched", () => {
    const results = [...compare(host, range(1, COUNT))];
    expect(results.filter(({ verdict }) => verdict === "different")).toEqual([]);
    expect(results.filter(({ verdict }) => verdict === "set aside").length).toBeLessThan(10);
  });

  test.each(["es5", "loose", "coverage", "minify"] as const)(
    "cases that depend on other passes hold: %s",
    (name) => {
      for (const { title, body } of readCases("exec/other-passes.txt")) {
        // A loose class calls its parent as a function, which Map refuses without our plugin too.
        if (name === "loose" && title.includes("a subclass of a native class")) continue;
        const code = loading(host(asProgram(body), PIPELINES[name], true), PIPELINES[name]);
        for (const bigint of [false, true]) {
          const outcome = createRealm({ bigint }).run(code);
          expect([title, outcome]).toEqual([title, runNatively(asProgram(body))]);
        }
      }
    },
  );
});

test("these seeds reach every kind and every pipeline", () => {
  const samples = [...range(1, COUNT)].map((seed) => sampleOf(seed));
  expect(new Set(samples.map(({ kind }) => kind))).toEqual(new Set(KINDS));
  expect(new Set(samples.map(({ pipeline }) => pipeline))).toEqual(new Set(Object.keys(PIPELINES)));
});

describe("the comparison", () => {
  const host = babelHost();
  const breaking =
    (right: RegExp, wrong: string): Host =>
    (...args) =>
      host(...args).replace(right, wrong);

  test("notices a wrong rewrite", () => {
    expect(findDifference(breaking(/_NEG\(/g, "("), COUNT)).toBeDefined();
  });

  test("notices an installer that only the programs before had", () => {
    let installs = 0;
    const once: Host = (...args) =>
      host(...args).replace("_installArraySearch();", (call) => (installs++ ? "" : call));
    expect(findDifference(once, COUNT, { kind: "methods", pipeline: "alone" })).toBeDefined();
  });

  test("sets a program aside only if the other passes break it without the plugin too", () => {
    const verdict = (broken: Host) => [...compare(broken, [1], { pipeline: "es2017" })][0].verdict;
    const always = breaking(/log = \[\]/, 'log = ["extra"]');
    expect(verdict(always)).toBe("set aside");
    expect(verdict((...args) => (args[2] ? always : host)(...args))).toBe("different");
  });
});
