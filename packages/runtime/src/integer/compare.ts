import { compare as compareDigits } from "../digits/digit";
import { fromNumber } from "./number";
import type { Integer } from "./value";

/** Negative, zero or positive as `a` is below, at or above `b`. */
export function compare(a: Integer, b: Integer): number {
  const x = a.digits;
  const y = b.digits;
  if (x === null) return y === null ? a.small - b.small : -b.small;
  if (y === null || a.small !== b.small) return a.small;
  return a.small * compareDigits(x, y);
}

/** The common cases are one comparison, whose result the processor need not guess. */
export function isLess(a: Integer, b: Integer): boolean {
  const x = a.digits;
  const y = b.digits;
  if (x === null) {
    if (y === null) return a.small < b.small;
  } else if (y !== null && a.small + b.small === 2) {
    // Both are positive.
    const top = x.length - 1;
    if (top === y.length - 1 && x[top] !== y[top]) return x[top] < y[top];
  }
  return compare(a, b) < 0;
}

export function equals(a: Integer, b: Integer): boolean {
  return a.small === b.small && (a.digits === b.digits || compare(a, b) === 0);
}

/** The same order against any double, exactly. NaN for NaN. */
export function compareToNumber(a: Integer, n: number): number {
  if (a.digits === null) return a.small - n;
  // A fraction cannot matter: doubles that have one are safe, and `a` is not.
  return isFinite(n) ? compare(a, fromNumber(Math.floor(n))) : -n;
}

/** A primitive that is the same for two values exactly when they are equal. */
export function collectionKey(x: Integer): number | string {
  const digits = x.digits;
  if (digits === null) return x.small;
  // Two characters a digit take a third of the time of `join`. None is zero, which ends a
  // string in some engines.
  let key = x.small < 0 ? "-" : "+";
  for (let i = 0; i < digits.length; i++)
    key += String.fromCharCode(256 + (digits[i] & 4095), 256 + (digits[i] >> 12));
  return key;
}
