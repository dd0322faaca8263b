import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runtimeDist } from "../../../../test/support/paths";
import { BASE, KARATSUBA_THRESHOLD, MASK, STRIP } from "../../src/digits/constants";
import { bigints, check, readEmulated, widths } from "../integer/values";
import { around, loadDigits, shaped, SHAPES } from "./support";

const digits = loadDigits("add", "columns", "multiply", "shift");
const integer = loadDigits("../integer");

test.each([
  ["a difference below zero", () => digits.add([1], [2], false)],
  ["operands in the wrong order", () => digits.add([1], [2, 3], true)],
  ["a digit outside the base", () => digits.multiply([MASK], [1], 1e6)],
  ["a column that has been rounded", () => digits.carryColumns([2 ** 53 + 2], 1, BASE)],
  ["a leading zero", () => digits.shift([1, 0], 3)],
])("the source refuses %s", (_, run) => {
  expect(run).toThrow("Broken invariant");
});

test("the signed operations keep the invariants of the digit code", () => {
  const emulate = (x) => integer.parse(String(x));
  check(
    [bigints, bigints.filter(Boolean), widths, fc.integer({ min: 2, max: 36 })],
    (a, b, n, radix) => {
      const [x, y, count] = [a, b, n].map(emulate);
      const names = ["add", "subtract", "multiply", "divide", "remainder"];
      const results = [
        ...[...names, "bitwiseAnd", "bitwiseOr", "bitwiseXor"].map((name) => integer[name](x, y)),
        integer.shiftLeft(x, count),
        integer.shiftRight(x, count),
        integer.asIntN(n, x),
        integer.multiplyRemainder(x, x, y),
      ];
      const expected = [a + b, a - b, a * b, a / b, a % b, a & b, a | b, a ^ b];
      expected.push(a << BigInt(n), a >> BigInt(n), BigInt.asIntN(n, a), (a * a) % b);
      expect(results.map(readEmulated).join()).toBe(expected.join());
      expect(integer.toString(x, radix)).toBe(a.toString(radix));
    },
  );
});

test("a product that is reduced without being carried keeps its columns exact", () => {
  const emulate = (x) => integer.parse(String(x));
  const lengths = [4, ...around(STRIP), ...around(2 * STRIP), 57, ...around(KARATSUBA_THRESHOLD)];
  for (const length of lengths) {
    for (const shape of SHAPES) {
      const [a, b] = [shaped(shape, length, 1), shaped(shape, (length >> 1) + 2, 2)];
      const [x, y] = [a, b].map(emulate);
      const lowest = 1n << BigInt(24 * (length - 1));
      for (const modulus of [a - 1n, b + 1n, lowest + (a % lowest), shaped("ones", length, 3)]) {
        const pairs = [x, x, x, y, y, x];
        const results = [0, 2, 4].map((i) =>
          readEmulated(integer.multiplyRemainder(pairs[i], pairs[i + 1], emulate(modulus))),
        );
        expect(results.join()).toBe([a * a, a * b, b * a].map((each) => each % modulus).join());
      }
    }
  }
});

test.each(["esm", "cjs", "script"])("the %s build has no checks", (format) => {
  const files = readdirSync(join(runtimeDist, format)).filter((name) => name.endsWith(".js"));
  const code = files.map((name) => readFileSync(join(runtimeDist, format, name), "utf8")).join();
  expect(code).toContain("Division by zero");
  expect(code).not.toMatch(/Broken invariant|areDigits|isExact|isTrimmed/);
});
