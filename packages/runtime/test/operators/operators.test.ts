// Each type-aware helper against the operator that it replaces, on values of every type.
import fc from "fast-check";
import { createRealm } from "../../../../test/support/realm";

const OPERATORS = {
  ADD: (a, b) => a + b,
  SUB: (a, b) => a - b,
  MUL: (a, b) => a * b,
  DIV: (a, b) => a / b,
  MOD: (a, b) => a % b,
  AND: (a, b) => a & b,
  OR: (a, b) => a | b,
  XOR: (a, b) => a ^ b,
  USHR: (a, b) => a >>> b,
  LT: (a, b) => a < b,
  LE: (a, b) => a <= b,
  GT: (a, b) => a > b,
  GE: (a, b) => a >= b,
  EQ: (a, b) => a == b,
  NE: (a, b) => a != b,
  SEQ: (a, b) => a === b,
  NEG: (a) => -a,
  NOT: (a) => ~a,
  POS: (a) => +a,
  INC: (a) => ++[a][0],
  DEC: (a) => --[a][0],
  typeOf: (a) => typeof a,
  toBoolean: (a) => Boolean(a),
  toNumber: (a) => Number(a),
  MUL_MOD: (a, b, c) => (a * b) % c,
  MUL_AND: (a, b, c) => (a * b) & c,
  MUL_ADD: (a, b, c) => a * b + c,
  ADD_MUL: (a, b, c) => a + b * c,
  SUB_MUL: (a, b, c) => a - b * c,
  ADD_AND: (a, b, c) => (a + b) & c,
};

/** Their right operand stays small, or the results would not fit in memory. */
const SCALING = { POW: (a, b) => a ** b, SHL: (a, b) => a << b, SHR: (a, b) => a >> b };

const small = fc.bigInt(-4n, 70n);
const nearSafeLimit = fc.bigInt(-2n, 2n).map((offset) => 2n ** 53n + offset);
const bigints = fc.oneof(fc.bigInt(-1n, 1n), nearSafeLimit, fc.bigInt(-(2n ** 130n), 2n ** 130n));

function values(integers: fc.Arbitrary<bigint>) {
  const others = fc.constantFrom(
    null,
    undefined,
    true,
    false,
    Symbol.iterator,
    "",
    " ",
    "0x1",
    "1.0",
    "1n",
    "x",
    NaN,
    0.5,
    -0,
    Infinity,
  );
  const primitive = fc.oneof(
    integers,
    integers,
    integers,
    integers.map(Number),
    integers.map(String),
    others,
  );
  const wrapper = fc.constantFrom(null, null, null, "valueOf", "toString", Symbol.toPrimitive);
  return fc.record({ primitive, wrapper });
}

/** The result or the error's name, and each conversion in the order in which it ran. */
function observe(operator, operands, toBigInt, describe) {
  const conversions = [];
  const args = operands.map(({ primitive, wrapper }, index) => {
    const value = typeof primitive === "bigint" ? toBigInt(primitive, index) : primitive;
    return wrapper ? { [wrapper]: (hint) => (conversions.push([index, hint]), value) } : value;
  });
  try {
    return { result: describe(operator(...args)), conversions };
  } catch (error) {
    return { error: error.name, conversions };
  }
}

const kinds = [
  { kind: "emulated values", bigint: false, mixed: false },
  { kind: "native values", bigint: true, mixed: false },
  { kind: "native values and those of the JSBI drop-in", bigint: true, mixed: true },
];

describe.each(kinds)("on $kind", ({ bigint, mixed }) => {
  const realm = createRealm({ bigint });
  const runtime = realm.require("@anybigint/runtime");
  const JSBI = realm.require("@anybigint/runtime/jsbi");
  const toBigInt = (value, index) =>
    (mixed && (Number(value % 2n) + index) % 2 ? JSBI.BigInt : runtime.literal)(String(value));
  const toNative = (value) => (runtime.isBigInt(value) ? BigInt(String(value)) : value);

  test("the runtime computes with the expected kind", () => {
    expect(typeof runtime.literal(1)).toBe(bigint ? "bigint" : "object");
  });

  test.each(Object.entries({ ...OPERATORS, ...SCALING }))("%s", (name, operator) => {
    const right = values(name in SCALING ? small : bigints);
    const property = fc.property(fc.tuple(values(bigints), right, values(bigints)), (operands) => {
      const expected = observe(
        operator,
        operands,
        (value) => value,
        (value) => value,
      );
      const actual = observe(runtime[name], operands, toBigInt, toNative);
      expect(actual).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test("a bigint is no instance of a function that shares the prototype of Object", () => {
  const realm = createRealm({ bigint: false });
  const { instanceOf, literal } = realm.require("@anybigint/runtime");
  const Plain = realm.run("Object.assign(function () {}, { prototype: Object.prototype })");
  expect([instanceOf(literal(1), Plain), instanceOf(realm.run("[]"), Plain)]).toEqual([
    false,
    true,
  ]);
});
