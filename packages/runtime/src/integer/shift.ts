import { BITS, MASK, MAX_BITS, MAX_SAFE } from "../digits/constants";
import { bitLength, type Digits } from "../digits/digit";
import * as digits from "../digits/shift";
import { subtract } from "./add";
import {
  checkSize,
  fromDigits,
  fromSafeInteger,
  fromTriple,
  magnitude,
  ONE,
  signOf,
} from "./construct";
import { createValue, ZERO, type Integer } from "./value";

/** `2 ** count` for a count up to 60. Math.pow is slow, and inexact on some engines. */
export function powerOfTwo(count: number): number {
  return count > 30 ? (1 << (count - 30)) * 0x40000000 : 1 << count;
}

/** `x << count`, for a count that is not negative. */
export function shiftLeftBy(x: Integer, count: number): Integer {
  if (x.digits === null && count < 53) {
    const shifted = x.small * powerOfTwo(count);
    if (shifted <= MAX_SAFE && shifted >= -MAX_SAFE) return fromSafeInteger(shifted);
  }
  if (x.small === 0) return x;
  const a = magnitude(x);
  if (a.length * BITS + count > MAX_BITS) checkSize(bitLength(a) + count);
  // The result is no safe integer, since `x` is none or the product above was none.
  const sign = signOf(x);
  const shifted = digits.shift(a, count | 0);
  return createValue(sign, shifted);
}

function shiftTripleRight(a: Digits, count: number): Integer {
  const whole = count >= 2 * BITS ? 2 : count >= BITS ? 1 : 0;
  const bits = count - whole * BITS;
  const d1 = whole < 2 ? a[whole + 1] : 0;
  const d2 = whole < 1 ? a[2] : 0;
  return fromTriple(
    1,
    (a[whole] >> bits) | ((d1 << (BITS - bits)) & MASK),
    (d1 >> bits) | ((d2 << (BITS - bits)) & MASK),
    d2 >> bits,
  );
}

/** `x >> count`, for a count that is not negative. */
export function shiftRightBy(x: Integer, count: number): Integer {
  const a = x.digits;
  if (a === null) {
    if (count > 53) count = 53;
    const shifted = Math.floor(x.small / powerOfTwo(count));
    return fromSafeInteger(shifted);
  }
  if (count >= a.length * BITS) return x.small < 0 ? fromSafeInteger(-1) : ZERO;
  if (x.small > 0 && a.length === 3) return shiftTripleRight(a, count | 0);
  const truncated = fromDigits(signOf(x), digits.shift(a, -count | 0));
  return x.small < 0 && digits.trailingZeros(a) < count ? subtract(truncated, ONE) : truncated;
}

// A count beyond the safe integers acts like the largest of them.

export function shiftLeft(x: Integer, count: Integer): Integer {
  const n = count.digits === null ? count.small : count.small * MAX_SAFE;
  return n < 0 ? shiftRightBy(x, -n) : shiftLeftBy(x, n);
}

export function shiftRight(x: Integer, count: Integer): Integer {
  const n = count.digits === null ? count.small : count.small * MAX_SAFE;
  return n < 0 ? shiftLeftBy(x, -n) : shiftRightBy(x, n);
}
