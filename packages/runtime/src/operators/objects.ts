// Syntax and reflection that would otherwise see the object behind an emulated bigint.
import { Integer } from "../integer";
import { isEmulated } from "./classify";
import { BOXED_VALUE } from "./coerce";
import { NativeBigInt, toNative } from "./native";
import type { Operand } from "./operand";

/** The emulated `BigInt.prototype`. */
export const bigIntPrototype: Operand = /*#__PURE__*/ Object.getPrototypeOf(Integer.prototype);

function hasOwnInstanceTest(target: Operand): boolean {
  const key = typeof Symbol === "function" && Symbol.hasInstance;
  const test = key && target && target[key];
  return !!test && test !== Function.prototype[Symbol.hasInstance];
}

/** `value instanceof target` */
export function instanceOf(value: Operand, target: Operand): boolean {
  // The standard test treats all primitives alike, and does not even look at the prototype.
  const isPrimitive = typeof value === "object" && isEmulated(value) && !hasOwnInstanceTest(target);
  return (isPrimitive ? 0 : value) instanceof target;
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
