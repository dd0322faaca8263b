import fc from "fast-check";
import original from "jsbi";
import { createRealm } from "../../../../test/support/realm";
import { bigints, check, outcome, widths } from "../integer/values";

class Boxed {
  constructor(readonly value: bigint) {}
}

const boxed = bigints.map((x) => new Boxed(x));
// jsbi does not check the width when the value is zero. We do, as native BigInt does.
const nonZero = boxed.filter(({ value }) => value !== 0n);
const counts = fc.integer({ min: -300, max: 300 }).map((n) => new Boxed(BigInt(n)));
const texts = fc.oneof(
  bigints.map(String),
  fc.constantFrom("", " 12 ", "0x1F", "0b2", "1.5", "1e3", "-0", "abc"),
);
const numbers = fc.oneof(fc.integer(), fc.double(), fc.constantFrom(0, 1, 0.5, NaN, 2 ** 53));
const primitives = fc.oneof(texts, numbers, fc.boolean());
const objects = primitives.map((value) => ({ valueOf: () => value }));
const anything = fc.oneof(boxed, boxed, counts, primitives, objects);

const each = (names: string, ...operands) => names.split(" ").map((name) => [name, operands]);

describe.each([false, true])("with BigInt in the engine: %s", (bigint) => {
  const realm = createRealm({ bigint });
  const ours = realm.require("@anybigint/runtime/jsbi");
  // A native bigint has the methods of the realm that asks.
  const inRealm = realm.run("Object");

  function expectSame(run: (JSBI, ...operands) => unknown, values: unknown[]) {
    const [actual, expected] = [ours, original].map((JSBI) =>
      outcome(() => {
        const result = run(
          JSBI,
          ...values.map((x) => (x instanceof Boxed ? JSBI.BigInt(String(x.value)) : x)),
        );
        return result instanceof JSBI ? `${result.toString()}n` : result;
      }),
    );
    expect(actual).toEqual(expected);
  }

  test("has every public method of jsbi", () => {
    const names = (object) =>
      Object.getOwnPropertyNames(object).filter((name) => !name.startsWith("__"));
    expect(names(original).filter((name) => typeof ours[name] !== typeof original[name])).toEqual(
      [],
    );
    expect(names(original.prototype).filter((name) => !inRealm(ours.BigInt(1))[name])).toEqual([]);
  });

  test.each([
    ...each("add subtract multiply divide remainder bitwiseAnd bitwiseOr bitwiseXor", boxed, boxed),
    ...each("lessThan lessThanOrEqual greaterThan greaterThanOrEqual equal notEqual", boxed, boxed),
    ...each("unaryMinus bitwiseNot toNumber unsignedRightShift", boxed),
    ...each("leftShift signedRightShift", boxed, counts),
    ...each("exponentiate", counts, counts),
    ...each("asIntN asUintN", fc.oneof(widths, fc.constantFrom(-1, 2.5, 0)), nonZero),
    ...each("BigInt", anything),
    ...each("ADD LT LE GT GE EQ NE", anything, anything),
  ])("%s agrees with jsbi", (name, operands) => {
    check(operands, (...values) => expectSame((JSBI, ...args) => JSBI[name](...args), values), 150);
  });

  test("values print as jsbi's do", () => {
    check(
      [boxed, fc.integer({ min: 1, max: 37 })],
      (...values) => {
        expectSame(
          (_, x, radix) => [x.toString(radix), x.toString(), `${x}`, inRealm(x).toDebugString()],
          values,
        );
      },
      200,
    );
  });

  test.each(["Int64", "Uint64"])("DataView methods for Big%s agree with jsbi", (kind) => {
    const order = fc.constantFrom(true, false, undefined);
    check(
      [boxed, fc.nat(4), order, order],
      (...values) => {
        expectSame((JSBI, x, offset, written, read) => {
          const view = new DataView(new ArrayBuffer(12));
          JSBI[`DataViewSetBig${kind}`](view, offset, x, written);
          return [
            new Uint8Array(view.buffer).join(),
            JSBI[`DataViewGetBig${kind}`](view, offset, read).toString(),
          ];
        }, values);
      },
      200,
    );
  });
});
