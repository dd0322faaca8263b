import {
  BASIC_HELPERS,
  bundledSize,
  MINIFIERS,
  OPERATOR_HELPERS,
  using,
} from "./support/bundle-size";

describe.each(MINIFIERS)("bundled, minified by %s and gzipped", (minifier) => {
  test("the runtime for literals, + - * and comparisons is under 6.5 kB", async () => {
    expect(await bundledSize(using(BASIC_HELPERS), minifier)).toBeLessThan(6500);
  });

  test("the runtime for every operator is under 9.5 kB", async () => {
    expect(await bundledSize(using(OPERATOR_HELPERS), minifier)).toBeLessThan(9500);
  });

  test("the JSBI drop-in is under 10.4 kB", async () => {
    const source = `export { default } from "@anybigint/runtime/jsbi";`;
    expect(await bundledSize(source, minifier)).toBeLessThan(10400);
  });
});
