import fc from "fast-check";
import { loadEmulated } from "../../../../test/support/realm";
import { bigints, check, converterTo, outcome, readEmulated, widths } from "./values";

const runtime = loadEmulated();
const emulate = converterTo(runtime);

/** The helper must agree with the native function, share its zero and leave its operands alone. */
function agreement(name: string, native) {
  return (...values) => {
    const operands = values.map((x) => (typeof x === "bigint" ? emulate(x) : x));
    const actual = outcome(() => {
      const result = runtime[name](...operands);
      if (typeof result !== "object") return result;
      return result.small === 0 && result !== runtime.literal(0)
        ? "a second zero"
        : readEmulated(result);
    });
    const after = operands.map((x) => (typeof x === "object" ? readEmulated(x) : x));
    expect([actual, ...after].map(String)).toEqual(
      [outcome(() => native(...values)), ...values].map(String),
    );
  };
}

const counts = fc
  .oneof(
    widths,
    widths.map((count) => -count),
  )
  .map(BigInt);
const two = [bigints, bigints];

test.each([
  ["add", two, (a, b) => a + b],
  ["subtract", two, (a, b) => a - b],
  ["multiply", two, (a, b) => a * b],
  ["divide", two, (a, b) => a / b],
  ["remainder", two, (a, b) => a % b],
  ["bitwiseAnd", two, (a, b) => a & b],
  ["bitwiseOr", two, (a, b) => a | b],
  ["bitwiseXor", two, (a, b) => a ^ b],
  ["negate", [bigints], (a) => -a],
  ["bitwiseNot", [bigints], (a) => ~a],
  ["shiftLeft", [bigints, counts], (a, b) => a << b],
  ["shiftRight", [bigints, counts], (a, b) => a >> b],
  ["LT", two, (a, b) => a < b],
  ["GE", two, (a, b) => a >= b],
  ["SEQ", two, (a, b) => a === b],
  ["asIntN", [widths, bigints], BigInt.asIntN],
  ["asUintN", [widths, bigints], BigInt.asUintN],
  ["MUL_UINTN", [widths, ...two], (bits, a, b) => BigInt.asUintN(bits, a * b)],
  ["MUL_AND", [...two, bigints], (a, b, mask) => (a * b) & mask],
  ["MUL_MOD", [...two, bigints], (a, b, modulus) => (a * b) % modulus],
  ["ADD_UINTN", [widths, ...two], (bits, a, b) => BigInt.asUintN(bits, a + b)],
  ["ADD_AND", [...two, bigints], (a, b, mask) => (a + b) & mask],
  ["XOR_SHR", [...two, counts], (a, b, count) => a ^ (b >> count)],
  ["MUL_ADD", [...two, bigints], (a, b, c) => a * b + c],
  ["ADD_MUL", [...two, bigints], (c, a, b) => c + a * b],
  ["SUB_MUL", [...two, bigints], (c, a, b) => c - a * b],
])("%s agrees with native BigInt", (name, operands, native) => {
  check(operands, agreement(name, native));
});

test("exponentiate agrees with native BigInt", () => {
  check(
    [bigints, fc.bigInt(-2n, 80n)],
    agreement("exponentiate", (a, b) => a ** b),
    200,
  );
  check(
    [fc.bigInt(-40n, 40n), fc.bigInt(0n, 400n)],
    agreement("exponentiate", (a, b) => a ** b),
    300,
  );
});

test("exponentiate on native bigints agrees with the operator", () => {
  const { exponentiate } = require("@anybigint/runtime");
  check([fc.oneof(fc.bigInt(-11n, 11n), bigints), fc.bigInt(-2n, 210n)], (a, b) => {
    expect(String(outcome(() => exponentiate(a, b)))).toBe(String(outcome(() => a ** b)));
  });
});

test("powers of ten are right when asked for again, and in any order", () => {
  const power = agreement("exponentiate", (a, b) => a ** b);
  for (const exponent of [7n, 199n, 7n, 0n, 200n, 16n, 199n, -1n, 0n, 2n ** 60n]) {
    for (const base of [10n, -10n]) power(base, exponent);
  }
});

test("fuses operators on 64-bit values", () => {
  const word = fc.oneof(fc.noBias(fc.bigInt(0n, 2n ** 72n)), fc.bigInt(0n, 2n ** 64n));
  check([word, word, fc.noBias(fc.bigInt(0n, 73n))], (a, b, count) => {
    agreement("XOR_SHR", (a, b, count) => a ^ (b >> count))(a, b, count);
    agreement("ADD_AND", (a, b, mask) => (a + b) & mask)(a, -b, (1n << count) - 1n);
  });
});

test("adds to a product by one digit, where the sum cancels, changes sign or grows", () => {
  const digit = fc.oneof(
    fc.noBias(fc.bigInt(-(1n << 24n), 1n << 24n)),
    fc.constantFrom(0n, 1n, -1n, 10n, (1n << 24n) - 1n),
  );
  check([bigints, digit, bigints], (a, b, offset) => {
    const digits = BigInt(Math.ceil((a < 0n ? -a : a).toString(2).length / 24));
    const widest = (1n << (24n * (digits + 1n))) - 1n;
    for (const c of [offset, offset - a * b, -a * b, widest, -widest]) {
      agreement("MUL_ADD", (a, b, c) => a * b + c)(a, b, c);
      agreement("SUB_MUL", (c, a, b) => c - a * b)(-c, b, a);
    }
  });
});

test("divides by one digit, and by the first number that has two", () => {
  const divisors = fc.constantFrom(
    1n,
    -1n,
    3n,
    10n,
    -62n,
    (1n << 24n) - 1n,
    1n << 24n,
    -(1n << 24n),
  );
  check([bigints, divisors, fc.bigInt(-1n, 1n)], (quotient, divisor, offset) => {
    agreement("divide", (a, b) => a / b)(quotient * divisor + offset, divisor);
    agreement("remainder", (a, b) => a % b)(quotient * divisor + offset, divisor);
  });
});

test("divides dividends that are next to a multiple of the divisor", () => {
  check([bigints, bigints, fc.bigInt(-1n, 1n)], (quotient, divisor, offset) => {
    agreement("divide", (a, b) => a / b)(quotient * divisor + offset, divisor);
    agreement("remainder", (a, b) => a % b)(quotient * divisor + offset, divisor);
    agreement("MUL_MOD", (a, b, m) => (a * b) % m)(divisor + offset, quotient, divisor);
  });
});

test("reduces products of safe integers that are not safe themselves", () => {
  const safe = fc.noBias(fc.bigInt(-(1n << 37n), 1n << 37n));
  const word = fc.noBias(fc.bigInt(-(1n << 33n), 1n << 33n));
  check(
    [safe, word, safe],
    agreement("MUL_MOD", (a, b, m) => (a * b) % m),
  );
});

test("combines a value with itself, and with its neighbours", () => {
  check(
    [bigints, fc.bigInt(-1n, 1n)],
    (x, offset) => {
      const value = emulate(x);
      expect(readEmulated(runtime.multiply(value, value)) === x * x).toBe(true);
      agreement("subtract", (a, b) => a - b)(x, x + offset);
      agreement("bitwiseXor", (a, b) => a ^ b)(x, x + offset);
      agreement("LT", (a, b) => a < b)(x, x + offset);
      agreement("SEQ", (a, b) => a === b)(x, x + offset);
    },
    500,
  );
});
