import { compilers } from "../support/compilers";
import { findDifferences } from "./compare";

test.each(compilers)("generated programs compiled by $name behave as untouched", (compiler) => {
  expect([...findDifferences(compiler, 1, 300)]).toEqual([]);
});

test("the comparison notices a wrong rewrite", () => {
  const [{ name, compile }] = compilers;
  const broken = {
    name,
    compile: (code, source) => compile(code, source).replaceAll("!== _ZERO", "!== 0"),
  };
  expect(findDifferences(broken, 1, 300).next().done).toBe(false);
});
