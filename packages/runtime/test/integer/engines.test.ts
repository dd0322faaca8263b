// Old engines read number literals, convert to 32 bits and print in ways of their own.
import { transformSync } from "@babel/core";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { getEngine } from "../../../../test/support/engines";
import { runtimeDist } from "../../../../test/support/paths";
import {
  FFT_THRESHOLD,
  KARATSUBA_THRESHOLD,
  RECURSIVE_DIVISION_THRESHOLD,
} from "../../src/digits/constants";
import { shaped } from "../digits/support";
import { bigints } from "./values";

const scripts = ["jsbi", "math"].map((name) =>
  readFileSync(join(runtimeDist, `script/${name}.js`), "utf8"),
);

/** Runs over the drop-in or over native operators. */
function program(J, math, pairs, longPairs, print) {
  const show = (x) => print(x.toString(16));
  const parse = (text) =>
    text[0] === "-" ? J.unaryMinus(J.BigInt(text.slice(1))) : J.BigInt(text);
  pairs.forEach((pair, i) => {
    const a = parse(pair[0]);
    const b = parse(pair[1]);
    const names = [
      "add",
      "subtract",
      "multiply",
      "divide",
      "remainder",
      "bitwiseAnd",
      "bitwiseOr",
      "bitwiseXor",
    ];
    names.forEach((name) => show(J[name](a, b)));
    [
      J.leftShift(a, J.BigInt(i - 60)),
      J.asIntN(i, a),
      J.asUintN(i, a),
      J.exponentiate(a, J.BigInt(i % 4)),
    ].forEach(show);
    const rounded = J.toNumber(a);
    print(
      [
        a.toString(),
        a.toString(2 + (i % 35)),
        J.asIntN(32, a).toString(2 + (i % 35)),
        J.lessThan(a, b),
        J.LT(a, rounded),
        isFinite(rounded) && J.BigInt(rounded).toString(),
      ].join(),
    );
    show(J.BigInt("\u2028 " + b.toString() + "\ufeff"));
    if (i % 4) return;
    [
      math.gcd(a, b),
      math.sqrt(math.abs(a)),
      math.modPow(a, J.BigInt(i), math.abs(b)),
      math.divMod(a, b, "halfEven")[0],
      math.fromString(a.toString(36), 36),
      math.fromWords(math.toWords(a, { signed: true })),
      math.fromBytes(math.toBytes(a, { signed: true })),
    ].forEach(show);
  });
  longPairs.forEach((pair) => {
    const b = parse(pair[1]);
    const product = J.multiply(parse(pair[0]), b);
    show(product);
    if (pair[2] === "divide") show(J.remainder(J.subtract(product, J.BigInt(1)), b));
    if (pair[2] === "print") show(J.BigInt(product.toString()));
  });
}

const hex = (x: bigint) => (x < 0n ? `-0x${(-x).toString(16)}` : `0x${x.toString(16)}`);
const pairs = fc
  .sample(fc.tuple(bigints, bigints.filter(Boolean)), { seed: 5, numRuns: 150 })
  .map((pair) => pair.map(hex));
const longPairs = [
  [KARATSUBA_THRESHOLD, "print"],
  [RECURSIVE_DIVISION_THRESHOLD + 2, "divide"],
  [FFT_THRESHOLD, ""],
].map(([length, then]) => [
  hex(shaped("random", length, 1)),
  hex(shaped("edges", length, 2)),
  then,
]);

const native = {
  BigInt,
  toNumber: Number,
  asIntN: BigInt.asIntN,
  asUintN: BigInt.asUintN,
  unaryMinus: (a) => -a,
  ...Object.fromEntries(
    Object.entries({
      add: "+",
      subtract: "-",
      multiply: "*",
      divide: "/",
      remainder: "%",
      exponentiate: "**",
      bitwiseAnd: "&",
      bitwiseOr: "|",
      bitwiseXor: "^",
      leftShift: "<<",
      lessThan: "<",
      LT: "<",
    }).map(([name, operator]) => [name, new Function("a", "b", `return a ${operator} b`)]),
  ),
};

const expected = [];
program(native, require("@anybigint/runtime/math"), pairs, longPairs, (line) =>
  expected.push(line),
);

const es5 = transformSync(`(${program})`, {
  presets: ["@babel/preset-env"],
  configFile: false,
  babelrc: false,
  sourceType: "script",
  browserslistConfigFile: false,
}).code.replace(/;$/, "");

test.each(["node8", "node4", "node0.12", "hermes", "duktape", "mujs"])(
  "%s computes what native BigInt does",
  (name) => {
    const output = getEngine(name).run(`
    if (typeof BigInt !== "undefined") throw new Error("This engine has BigInt");
    var loaded = {};
    (function (exports, module, define, globalThis) { ${scripts.join("\n")} }).call(loaded, void 0, void 0, void 0, loaded);
    ${es5}(loaded.JSBI, loaded.anybigintMath, ${JSON.stringify(pairs)}, ${JSON.stringify(longPairs)}, print);`);
    expect(output.trimEnd().split("\n")).toEqual(expected);
  },
);
