import { compare as compareDigits } from "../digits/digit";
import { fromNumber } from "./number";
import type { Integer } from "./value";

/** Negative, zero or positive as `a` is below, at or above `b`. */
export function compare(a: Integer, b: Integer): number {
  const x = a.digits;
  const y = b.digits;
  const p = a.small;
  const q = b.small;
  // Only small integers are returned: a double would have to be allocated.
  if (x === null) return y !== null ? 0 - q : p < q ? -1 : p > q ? 1 : 0;
  if (y === null || p !== q) return p;
  const top = x.length - 1;
  // The top digits nearly always decide.
  if (top === y.length - 1) {
    if (x[top] < y[top]) return 0 - p;
    if (x[top] > y[top]) return p;
  }
  return p < 0 ? compareDigits(y, x) : compareDigits(x, y);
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
