// Syntax and reflection that would otherwise see the object behind an emulated bigint.
import { Integer } from "../integer";
import { isEmulated } from "./classify";
import { BOXED_VALUE } from "./coerce";
import { NativeBigInt, toNative } from "./native";
import type { Operand } from "./operand";

/** The emulated `BigInt.prototype`. */
export const bigIntPrototype: Operand = /*#__PURE__*/ Object.getPrototypeOf(Integer.prototype);

/** `value instanceof target` */
export function instanceOf(value: Operand, target: Operand): boolean {
  // Any other target that accepts a bigint does so on purpose, through Symbol.hasInstance.
  return (
    value instanceof target &&
    !(
      isEmulated(value) &&
      (target.prototype === Object.prototype || target.prototype === bigIntPrototype)
    )
  );
}

/** For enumeration and reflection: a bigint has no own properties, and cannot gain any. */
export function withoutFields(value: Operand): Operand {
  if (typeof value !== "object" || !isEmulated(value)) return value;
  return NativeBigInt ? toNative(value) : Object.freeze(Object.create(bigIntPrototype));
}

/** For operations that throw on a primitive, such as the right side of `in`. */
export function requireObject(value: Operand): Operand {
  if (typeof value === "object" && isEmulated(value)) {
    throw new TypeError("Expected an object, got a BigInt");
  }
  return value;
}

/** The receiver of a `valueOf()` call. The emulated method throws, to stop uncompiled arithmetic. */
export function withValueOf(value: Operand): Operand {
  const trapped =
    typeof value === "object" &&
    value !== null &&
    (isEmulated(value) || {}.hasOwnProperty.call(value, BOXED_VALUE));
  return trapped ? { valueOf: () => bigIntPrototype.valueOf.call(value) } : value;
}
