// The lowest 72 bits of a value in two's complement, for work at 64 bits without loops or arrays.
import { triple } from "../digits/allocate";
import { BASE, BITS, MASK } from "../digits/constants";
import type { Digits } from "../digits/digit";
import type { Integer } from "./value";

/** Places for the digits of a first and a second operand, so that no array is made for them. */
export const FIRST: Digits = /*#__PURE__*/ triple(0, 0, 0);
export const SECOND: Digits = /*#__PURE__*/ triple(0, 0, 0);

function writeLowDigits(x: Integer, place: Digits): Digits {
  const digits = x.digits;
  if (digits === null) {
    const upper = Math.floor(x.small / BASE) | 0;
    place[0] = x.small & MASK;
    place[1] = upper & MASK;
    place[2] = (upper >> BITS) & MASK;
  } else {
    for (let i = 0, carry = 0; i < 3; i++, carry >>= BITS) place[i] = (carry -= digits[i]) & MASK;
  }
  return place;
}

/** An array that begins with the three lowest digits: the value's own, or `place`. */
export function lowDigits(x: Integer, place: Digits): Digits {
  return x.digits !== null && x.small > 0 ? x.digits : writeLowDigits(x, place);
}

/** Whether those three digits are the whole value. */
export function isShortNatural(x: Integer): boolean {
  return x.small >= 0 && (x.digits === null || x.digits.length === 3);
}

/** The bits of a digit that lie below bit `bits`, counted from the digit's own lowest. */
export function digitMask(bits: number): number {
  return bits >= BITS ? MASK : bits > 0 ? (1 << bits) - 1 : 0;
}
