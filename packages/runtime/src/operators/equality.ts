import { equals, Integer } from "../integer";
import { isBigInt, isEmulated, isObject } from "./classify";
import { toPrimitive } from "./coerce";
import { NativeBigInt, toNative } from "./native";
import type { Operand } from "./operand";
import { compareToPrimitive } from "./relational";

// Strict equality is all over ordinary code, and for two objects it should cost one call.

function equalsEmulated(a: Integer, b: unknown): boolean {
  return typeof b === "bigint" ? toNative(a) === b : isEmulated(b) && equals(a, b);
}

export function isEmulatedAndEqual(a: unknown, b: unknown): boolean {
  return typeof a === "object" && isEmulated(a) && equalsEmulated(a, b);
}

function equalsWithoutProxies(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && a instanceof Integer && equalsEmulated(a, b));
}

/** See `isEmulated`. */
function equalsBesideProxies(a: unknown, b: unknown): boolean {
  try {
    return a === b || (typeof a === "object" && a instanceof Integer && equalsEmulated(a, b));
  } catch {
    return false;
  }
}

const equalsAny = typeof Proxy === "function" ? equalsBesideProxies : equalsWithoutProxies;

/** This `===` only ever sees native bigints, so the engine specialises it. */
function equalsNative(a: bigint, b: unknown): boolean {
  return typeof b === "bigint" ? a === b : isEmulatedAndEqual(b, a);
}

/** `a === b` */
export const SEQ: (a: unknown, b: unknown) => boolean = NativeBigInt
  ? (a, b) => (typeof a === "bigint" ? equalsNative(a, b) : equalsAny(a, b))
  : equalsAny;

/** `a == b` */
export function EQ(a: Operand, b: Operand): boolean {
  if (typeof a === "number" && typeof b === "number") return a === b;
  if (a === null || a === undefined || b === null || b === undefined) return a == b;
  if (isObject(a) && isObject(b)) return a === b;
  a = toPrimitive(a, "default");
  b = toPrimitive(b, "default");
  if (NativeBigInt) return a == b;
  if (a instanceof Integer) return looselyEquals(a, b);
  return b instanceof Integer ? looselyEquals(b, a) : a == b;
}

function looselyEquals(a: Integer, b: Operand): boolean {
  const comparable = b !== null && b !== undefined && typeof b !== "symbol";
  return comparable && compareToPrimitive(a, b) === 0;
}

/** `a != b` */
export function NE(a: Operand, b: Operand): boolean {
  return !EQ(a, b);
}

/** The label of a `case`, swapped for the discriminant when they are equal bigints. */
export function matchCase(discriminant: unknown, label: unknown): unknown {
  return isBigInt(discriminant) ? matchBigInt(discriminant, label) : label;
}

function matchBigInt(discriminant: bigint, label: unknown): unknown {
  return SEQ(discriminant, label) ? discriminant : label;
}
