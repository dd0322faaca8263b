import { compare as compareDigits, type Digits } from "../digits/digit";
import { signOf } from "./construct";
import { fromNumber } from "./number";
import type { Integer } from "./value";

// Only small integers are returned from here: a double would have to be allocated.

function compareLarge(a: Integer, x: Digits, b: Integer, y: Digits | null): number {
  if (y === null || a.small !== b.small) return signOf(a);
  return a.small < 0 ? compareDigits(y, x) : compareDigits(x, y);
}

/** Negative, zero or positive as `a` is below, at or above `b`. */
export function compare(a: Integer, b: Integer): number {
  const x = a.digits;
  const y = b.digits;
  if (x === null) {
    if (y !== null) return b.small < 0 ? 1 : -1;
    return a.small < b.small ? -1 : a.small > b.small ? 1 : 0;
  }
  // Both positive and of one length: the top digits nearly always decide.
  if (y !== null && a.small + b.small === 2 && x.length === y.length) {
    const top = x.length - 1;
    const order = x[top] - y[top];
    if (order < 0) return -1;
    if (order > 0) return 1;
  }
  return compareLarge(a, x, b, y);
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
