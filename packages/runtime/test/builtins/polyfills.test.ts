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
  [
    ["es.symbol", "es.symbol.to-string-tag", "es.object.to-string"],
    `(R.installObjectToString(), [big(1), R.toObject(big(1))].map(function (x) { return {}.toString.call(x); }))`,
    "[object BigInt],[object BigInt]",
  ],
  [
    ["es.symbol", "es.symbol.to-string-tag"],
    `R.unpack(R.pack({ date: date, n: big(2) })).date.getTime()`,
    "5",
  ],
  [["es.set"], `(R.installCollections(), new Set().add(big(7)).add(big(7)).size)`, "1"],
  [["es.map"], `(R.installCollections(), new Map().set(big(7), "a").get(big(7)))`, "a"],
  [["es.set"], `R.unpack(R.pack(new Set().add(big(7)))).has(big(7))`, "true"],
  [["es.array.includes"], `(R.installArraySearch(), [big(7)].includes(big(7)))`, "true"],
] as const;

/** These need typed arrays, which MuJS lacks. `array` is made once all has loaded. */
const ARRAY_CASES = [
  [["es.symbol", "es.symbol.to-string-tag"], `array[Symbol.toStringTag]`, "BigInt64Array"],
  [["es.symbol", "es.symbol.iterator"], `array[Symbol.iterator]().next().value`, "3"],
  [["es.reflect.get"], `[array[0], Object.keys(array)]`, "3,0"],
  [
    ["es.weak-map", "es.reflect.own-keys"],
    `(R.installOwnKeys(), [Reflect.ownKeys(array), Reflect.ownKeys(R.toObject(big(1))).length])`,
    "0,0",
  ],
] as const;

describe.each(["node4", "node0.12", "duktape", "mujs"] as const)("on %s", (name) => {
  describe.each(["before", "after"])("loaded %s the runtime", (order) => {
    const cases = name === "mujs" ? CASES : [...CASES, ...ARRAY_CASES];
    test.each(cases)("%s: %s", (modules, expression, expected) => {
      const parts = [polyfillModules(...modules), runtimePrelude()];
      if (order === "after") parts.reverse();
      const output = getEngine(name).run(`${parts.join("\n")}
        var R = require(), big = R.toBigInt, date = new Date(5);
        var array = R.BigInt64Array && R.BigInt64Array.of(big(3));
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
