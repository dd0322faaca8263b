import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runtimeDist } from "../../../../test/support/paths";
import { BASE, MASK } from "../../src/digits/constants";
import { bigints, check, readEmulated, widths } from "../integer/values";
import { loadDigits } from "./support";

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

test.each(["esm", "cjs", "script"])("the %s build has no checks", (format) => {
  const files = readdirSync(join(runtimeDist, format)).filter((name) => name.endsWith(".js"));
  const code = files.map((name) => readFileSync(join(runtimeDist, format, name), "utf8")).join();
  expect(code).toContain("Division by zero");
  expect(code).not.toMatch(/Broken invariant|areDigits|isExact|isTrimmed/);
});
