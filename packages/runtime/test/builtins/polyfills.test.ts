// An engine with some polyfills and not others, loaded before or after the runtime.
import { getEngine } from "../../../../test/support/engines";
import { runtimePrelude } from "../../../../test/support/programs";
import { polyfillModules } from "./support";

/** The core-js modules to load, an expression over the runtime `R`, and its value as a string. */
const CASES = [
  [["es.symbol.to-primitive"], `R.ADD("", date) === date.toString()`, "true"],
  [["es.symbol", "es.symbol.to-primitive"], `R.EQ(date, date.toString())`, "true"],
  [["es.symbol", "es.symbol.to-primitive"], `R.SUB(date, 1)`, "4"],
  [["es.date.to-primitive"], `R.ADD(date, 1) === date.toString() + 1`, "true"],
  [["es.symbol", "es.symbol.iterator"], `[Symbol(), {}].map(R.typeOf)`, "symbol,object"],
] as const;

describe.each(["node4", "node0.12", "duktape", "mujs"] as const)("on %s", (name) => {
  describe.each(["before", "after"])("loaded %s the runtime", (order) => {
    test.each(CASES)("%s: %s", (modules, expression, expected) => {
      const parts = [polyfillModules(...modules), runtimePrelude()];
      if (order === "after") parts.reverse();
      const output = getEngine(name).run(`${parts.join("\n")}
        var R = require(), big = R.toBigInt, date = new Date(5);
        print(String(${expression}));`);
      expect(output.trim()).toBe(expected);
    });
  });
});

test("a Date of another realm prefers a string before Symbol.toPrimitive", () => {
  const output = getEngine("node4").run(`
    var date = module.require("vm").runInNewContext("new Date(5)");
    ${runtimePrelude()} print(require().ADD(date, 1) === date + 1);`);
  expect(output.trim()).toBe("true");
});
