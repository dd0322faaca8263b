// Published libraries that depend on jsbi, with the drop-in in its place.
import { buildSync } from "esbuild";
import { join } from "node:path";
import { compilers } from "./support/compilers";
import { getEngine } from "./support/engines";
import { root, runtimeDist } from "./support/paths";
import { REMOVE_BIGINT } from "./support/realm";

const temporal = `
  import { Temporal } from "@js-temporal/polyfill";
  const first = Temporal.Instant.from("1969-07-20T20:17:40.123456789Z");
  for (let i = 0; i < 12; i++) {
    const later = first.add({ hours: 7919 * i ** 4, nanoseconds: 999999937 * i });
    const span = first.until(later, { largestUnit: "hour" });
    const zoned = later.toZonedDateTimeISO("+05:45");
    print([
      later, later.epochMilliseconds, later.epochNanoseconds, later.since(first).negated(),
      span.round({ smallestUnit: "microsecond", roundingIncrement: 125, roundingMode: "halfEven" }),
      span.total("minute"), later.round({ smallestUnit: "second", roundingMode: "floor" }),
      zoned.subtract({ months: i, nanoseconds: 1 }), Temporal.Instant.compare(later, first),
    ].map((value) => value.toString()).join(" "));
  }`;

const uniswap = `
  import { CurrencyAmount, Fraction, MaxUint256, Percent, Price, sqrt, Token } from "@uniswap/sdk-core";
  const base = new Token(1, "0x" + "11".repeat(20), 18);
  const quote = new Token(1, "0x" + "22".repeat(20), 6);
  for (let i = 1; i <= 12; i++) {
    const amount = CurrencyAmount.fromRawAmount(base, "987654321".repeat(i % 7 + 1));
    const price = new Price(base, quote, "1000000000000000003", 1999999973 * i);
    const fee = new Percent(i * 5, 10000);
    print([
      amount.toExact(), price.toSignificant(12), price.invert().toFixed(9), fee.toFixed(3),
      price.quote(amount).multiply(fee).toFixed(6), amount.subtract(amount.multiply(fee)).remainder.toFixed(4),
      amount.greaterThan(amount.decimalScale), sqrt(new Fraction(MaxUint256, i).quotient).toString(),
    ].join(" "));
  }`;

function bundle(contents: string, alias: Record<string, string>) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    alias,
    metafile: true,
    write: false,
  });
  const hasJsbi = Object.keys(metafile.inputs).some((file) => file.includes("node_modules/jsbi/"));
  return { code: outputFiles[0].text, hasJsbi };
}

describe.each([
  ["@js-temporal/polyfill", temporal],
  ["@uniswap/sdk-core", uniswap],
])("%s", (_, program) => {
  const original = bundle(program, {});
  // The CommonJS build, since these libraries load jsbi with `require` as well as with `import`.
  const replaced = bundle(program, { jsbi: join(runtimeDist, "cjs/jsbi.js") });

  test("bundles without jsbi", () => {
    expect([original.hasJsbi, replaced.hasJsbi]).toEqual([true, false]);
  });

  test.each([
    ["with", ""],
    ["without", REMOVE_BIGINT],
  ])("gives the same results %s BigInt in the engine", (_, prelude) => {
    const run = (code: string) => getEngine("current").run(prelude + code);
    const expected = run(original.code);
    expect(expected.trimEnd().split("\n")).toHaveLength(12);
    expect(run(replaced.code)).toBe(expected);
  });
});

describe("the conversions that jsbi 3 allows", () => {
  const source = `var JSBI = require("jsbi"), a = JSBI.BigInt(5), b = JSBI.BigInt("${10n ** 30n}");
    print([Number(a), Number(b), "" + b, a + "px", a == 5, a == "5", a != 6, a < 6, parseInt(a)].join());`;
  const jsbi3 = require.resolve("jsbi", { paths: [require.resolve("@uniswap/sdk-core")] });
  const dropIn = { jsbi: join(runtimeDist, "cjs/jsbi.js") };
  const run = (code: string, prelude = "") => getEngine("current").run(prelude + code);
  const expected = run(bundle(source, { jsbi: jsbi3 }).code);

  test.each(compilers)("work once $name has compiled them, in either direction", (compiler) => {
    const lowered = bundle(compiler.compile(source), dropIn).code;
    const raised = compiler.compile(source, { options: { mode: "native" } });
    const outputs = [run(lowered), run(lowered, REMOVE_BIGINT), run(raised)];
    expect(outputs).toEqual([expected, expected, expected]);
  });

  test("uncompiled, they work with BigInt, and without it say what to do", () => {
    const { code } = bundle(source, dropIn);
    expect(run(code)).toBe(expected);
    const report = `try { ${code} } catch (error) { print(error.message); }`;
    expect(run(report, REMOVE_BIGINT)).toContain("compile this code with anybigint");
  });
});
