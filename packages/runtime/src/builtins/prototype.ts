// What an emulated bigint inherits. This is the runtime's only side effect, and in every bundle.
import { Integer, toString, ZERO } from "../integer";
import { share } from "../integer/shared";
import { BOXED_VALUE } from "../operators/coerce";
import { bigIntPrototype } from "../operators/objects";
import type { Operand } from "../operators/operand";
import { toBigInt } from "./convert";
import { define, defineMethod, describe } from "./define";

/** The value of a bigint or of its box. */
export function thisBigInt(value: Operand): Integer {
  if (value instanceof Integer) return value;
  if (value && {}.hasOwnProperty.call(value, BOXED_VALUE)) return value[BOXED_VALUE];
  throw new TypeError("Expected a BigInt");
}

function refuseConversion(): never {
  throw new TypeError(
    "Cannot mix BigInt and other types, use explicit conversions or compile this code with anybigint",
  );
}

function inspect(this: Integer): string {
  return toString(this, 10) + "n";
}

/** A setter, which `new` refuses as it should, and which has its radix without the slow `arguments`. */
function createToString(): object {
  "use strict";
  const guard = ZERO.guard;
  const holder: Operand = {
    set method(radix: Operand) {
      const value = this && this.guard === guard ? this : thisBigInt(this);
      if (radix === undefined) radix = 10;
      else if (radix !== 10) radix = toRadix(radix);
      // @ts-expect-error -- It is called as a function, never by an assignment.
      return radix === 10 && value.digits === null ? "" + value.small : toString(value, radix);
    },
  };
  return Object.getOwnPropertyDescriptor(holder, "method")!.set!;
}

function toRadix(value: Operand): number {
  const radix = Math.floor(value);
  if (!(radix >= 2 && radix <= 36)) throw new RangeError("Radix must be between 2 and 36");
  return radix;
}

function BigInt(this: unknown, value: unknown): bigint {
  // `x.constructor(1)` has a bigint as its receiver.
  if (this instanceof BigInt && !(this instanceof Integer)) {
    throw new TypeError("BigInt is not a constructor");
  }
  return toBigInt(value);
}

share("prototype", () => {
  const traps = Integer.prototype;
  Object.defineProperty(BigInt, "prototype", { value: bigIntPrototype, writable: false });
  define(bigIntPrototype, "constructor", describe(BigInt, "BigInt", 1));
  define(bigIntPrototype, "toString", describe(createToString(), "toString", 0));
  defineMethod(bigIntPrototype, "valueOf", 0, function () {
    return thisBigInt(this);
  });
  // A safe integer formats as a Number does. The others need installLocale.
  defineMethod(bigIntPrototype, "toLocaleString", 0, function (locales, options) {
    const value = thisBigInt(this);
    return value.digits ? refuseConversion() : value.small.toLocaleString(locales, options);
  });

  define(traps, "valueOf", refuseConversion);
  define(traps, "inspect", inspect);
  if (typeof Symbol === "function") {
    if (Symbol.for) define(traps, Symbol.for("nodejs.util.inspect.custom"), inspect);
    if (Symbol.toStringTag) define(bigIntPrototype, Symbol.toStringTag, "BigInt", true);
  }
  return BigInt;
});
