// Values cut to a number of bits.
import { truncate } from "../digits/bitwise";
import { BITS } from "../digits/constants";
import { bitLength, digitAt, trim } from "../digits/digit";
import { bitwiseNot, negate } from "./add";
import { checkSize, fromDigits, fromTriple, magnitude, signOf } from "./construct";
import { digitMask, FIRST, lowDigits } from "./low-digits";
import type { Integer } from "./value";

/** The number of bits in the magnitude. */
export function magnitudeBits(x: Integer): number {
  return x.small === 0 ? 0 : bitLength(magnitude(x));
}

function wrapLarge(bits: number, x: Integer): Integer {
  if (x.small >= 0 && magnitudeBits(x) <= bits) return x;
  checkSize(bits);
  return fromDigits(1, trim(truncate(magnitude(x), signOf(x), bits)));
}

export function asUintN(bits: number, x: Integer): Integer {
  if (bits > 3 * BITS) return wrapLarge(bits, x);
  const digits = x.digits;
  if (digits === null && bits >= 53 && x.small >= 0) return x;
  const top = bits - 2 * BITS;
  const mask2 = digitMask(top);
  if (digits !== null && digits.length === 3 && digits[2] <= mask2 && x.small > 0) return x;
  const low = lowDigits(x, FIRST);
  return fromTriple(1, low[0] & digitMask(bits), low[1] & digitMask(bits - BITS), low[2] & mask2);
}

/** Whether a bit is set in two's complement. */
export function testBit(x: Integer, index: number): boolean {
  const digits =
    index < 3 * BITS ? lowDigits(x, FIRST) : magnitude(x.small < 0 ? bitwiseNot(x) : x);
  const bit = (digitAt(digits, Math.floor(index / BITS), digits.length) >> (index % BITS)) & 1;
  return !!bit !== (index >= 3 * BITS && x.small < 0);
}

export function asIntN(bits: number, x: Integer): Integer {
  if (x.digits === null && bits > 53) return x;
  return bits && testBit(x, bits - 1) ? negate(asUintN(bits, negate(x))) : asUintN(bits, x);
}
