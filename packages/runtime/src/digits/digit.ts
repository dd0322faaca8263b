import { triple } from "./allocate";
import { BASE, BITS, MASK } from "./constants";
import { invariant, isExact, isTrimmed } from "./invariant";

/**
 * An unsigned integer, least significant digit first. Arguments and results have no leading zeros
 * unless a function says so. Only small integers are stored, and only into arrays from allocate.ts:
 * engines then keep all of them in one compact form, and the loops monomorphic.
 */
export type Digits = number[];

/** Drops leading zeros in place. `pop` is several times faster than a store to `length`. */
export function trim(a: Digits): Digits {
  for (let i = a.length; i > 0 && a[--i] === 0;) a.pop();
  return a;
}

/**
 * Reading past the end of an array would send the whole function back to slower code. `| 0` has the
 * digit checked here and once, and not at each use in a loop.
 */
export function digitAt(a: Digits, index: number, end: number): number {
  return index < end ? a[index] | 0 : 0;
}

/** `a` is not zero. */
export function bitLength(a: Digits): number {
  invariant(a.length > 0 && isTrimmed(a), "the top digit is not zero");
  let bits = (a.length - 1) * BITS;
  for (let top = a[a.length - 1]; top; top >>= 1) bits++;
  return bits;
}

/** Negative, zero or positive as `a` is below, at or above `b`. */
export function compare(a: Digits, b: Digits): number {
  let i = a.length;
  if (i !== b.length) return i - b.length;
  while (i-- > 0) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

/** The three digits of a safe integer's magnitude. Not trimmed. */
export function fromSafe(n: number): Digits {
  invariant(isExact(n), "the integer is safe");
  if (n < 0) n = -n;
  const upper = (n / BASE) | 0;
  return triple(n & MASK, upper & MASK, upper >> BITS);
}
