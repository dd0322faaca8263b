// The specification's abstract conversions. An engine cannot run them for us: it takes an emulated
// bigint that valueOf returns for an object, and moves on to toString.
import { Integer, toNumber as integerToNumber, toString as integerToString } from "../integer";
import { areBigInts, isEmulated, isObject } from "./classify";
import { fromNative, NativeBigInt, toNative } from "./native";
import type { Operand } from "./operand";

export type Hint = "default" | "number" | "string";

function callConversions(object: Operand, hint: Hint): Operand {
  const key = typeof Symbol === "function" && Symbol.toPrimitive;
  const exotic = key ? object[key] : undefined;
  if (exotic !== undefined && exotic !== null) {
    if (typeof exotic !== "function") throw new TypeError("Symbol.toPrimitive is not a function");
    return exotic.call(object, hint);
  }
  // Before Date had that method, its preference for strings was built into the conversion. A
  // polyfill may bring the symbol alone.
  const prefersString =
    hint === "default"
      ? !(key && (Date.prototype as Operand)[key]) && {}.toString.call(object) === "[object Date]"
      : hint === "string";
  const result = callIfMethod(object, prefersString ? "toString" : "valueOf");
  return isObject(result) ? callIfMethod(object, prefersString ? "valueOf" : "toString") : result;
}

function callIfMethod(object: Operand, name: string): Operand {
  let method = object[name];
  // A box carries the trap that stops uncompiled arithmetic, in front of the real valueOf.
  if (method === Integer.prototype.valueOf) method = Object.getPrototypeOf(object)[name];
  return typeof method === "function" ? method.call(object) : object;
}

/** The hidden property in which a boxed bigint, `Object(1n)`, keeps its value. */
export const BOXED_VALUE = "__bigint__";

/** ToPrimitive. A bigint comes back as the kind that compiled code uses on this engine. */
export function toPrimitive(value: Operand, hint: Hint): Operand {
  if (typeof value === "number" || areBigInts(value, value)) return value;
  if (isObject(value)) {
    value = callConversions(value, hint);
    if (isObject(value)) throw new TypeError("Cannot convert object to primitive value");
  }
  // The engine's own bigint, where it is too faulty to compute with.
  if (!NativeBigInt) return typeof value === "bigint" ? fromNative(value) : value;
  return value instanceof Integer ? toNative(value) : value;
}

/** ToNumeric: a Number or a bigint. */
export function toNumeric(value: Operand): Operand {
  if (typeof value === "number") return value;
  value = toPrimitive(value, "number");
  return typeof value === "bigint" || value instanceof Integer ? value : +value;
}

/** `Number(value)`, which unlike ToNumber accepts a bigint. */
export function toNumber(value?: Operand): number {
  if (typeof value === "number") return value;
  if (areBigInts(value, value)) return NativeBigInt ? Number(value) : integerToNumber(value);
  if (typeof value === "string") return +value;
  if (!arguments.length) return 0;
  value = toNumeric(value);
  return value instanceof Integer ? integerToNumber(value) : Number(value);
}

/** A primitive that the engine can concatenate: an emulated bigint becomes its digits. */
export function concatenable(value: Operand): Operand {
  return typeof value === "object" && isEmulated(value) ? integerToString(value, 10) : value;
}

/**
 * What `+` makes of the operand beside a string, short of the engine's own last step. Never a bigint:
 * SWC's minifier drops the strings from a sum that is not used, and would leave it beside a Number.
 */
export function stringOperand(value: Operand): Operand {
  if (typeof value === "string" || typeof value === "number") return value;
  const primitive = toPrimitive(value, "default");
  return typeof primitive === "bigint" ? "" + primitive : concatenable(primitive);
}
