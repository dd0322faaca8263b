// Relational operators on values of any type.
import { compare, compareToNumber, Integer, isLess, parse } from "../integer";
import { areBigInts } from "./classify";
import { toPrimitive } from "./coerce";
import { NativeBigInt } from "./native";
import type { Operand } from "./operand";

/** Negative, zero or positive as the bigint is below, at or above the primitive; else NaN. */
export function compareToPrimitive(a: Integer, b: Operand): number {
  if (typeof b === "string") {
    b = parse(b);
    if (!b) return NaN;
  }
  return b instanceof Integer ? compare(a, b) : compareToNumber(a, +b);
}

/** The order of any two values, as a number to compare with zero. */
function order(a: Operand, b: Operand): number {
  a = toPrimitive(a, "number");
  b = toPrimitive(b, "number");
  if (a instanceof Integer) return compareToPrimitive(a, b);
  if (b instanceof Integer) return -compareToPrimitive(b, a);
  return a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN;
}

/** This `<` only ever sees native bigints, so the engine specialises it. */
const isBelow: (a: Operand, b: Operand) => boolean = NativeBigInt ? (a, b) => a < b : isLess;

export function LT(a: Operand, b: Operand): boolean {
  if (typeof a === "number" && typeof b === "number") return a < b;
  return areBigInts(a, b) ? isBelow(a, b) : order(a, b) < 0;
}

export function LE(a: Operand, b: Operand): boolean {
  if (typeof a === "number" && typeof b === "number") return a <= b;
  return areBigInts(a, b) ? !isBelow(b, a) : order(a, b) <= 0;
}

export function GT(a: Operand, b: Operand): boolean {
  if (typeof a === "number" && typeof b === "number") return a > b;
  return areBigInts(a, b) ? isBelow(b, a) : order(a, b) > 0;
}

export function GE(a: Operand, b: Operand): boolean {
  if (typeof a === "number" && typeof b === "number") return a >= b;
  return areBigInts(a, b) ? !isBelow(a, b) : order(a, b) >= 0;
}
