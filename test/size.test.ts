import {
  BASIC_HELPERS,
  bundledSize,
  MINIFIERS,
  OPERATOR_HELPERS,
  using,
} from "./support/bundle-size";

describe.each(MINIFIERS)("bundled, minified by %s and gzipped", (minifier) => {
  test("the runtime for literals, + - * and comparisons is under 6.6 kB", async () => {
    expect(await bundledSize(using(BASIC_HELPERS), minifier)).toBeLessThan(6600);
  });

  test("the runtime for every operator is under 9.6 kB", async () => {
    expect(await bundledSize(using(OPERATOR_HELPERS), minifier)).toBeLessThan(9600);
  });

  test("the JSBI drop-in is under 10.3 kB", async () => {
    const source = `export { default } from "@anybigint/runtime/jsbi";`;
    expect(await bundledSize(source, minifier)).toBeLessThan(10300);
  });
});
