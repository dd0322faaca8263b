import { allocate } from "./allocate";
import { BASE, BITS, MASK } from "./constants";
import { digitAt, type Digits } from "./digit";
import { invariant } from "./invariant";

/**
 * `a * b + sign * c` in one pass, for a sign of 1 or -1. `c` is at most one digit longer than `a`.
 * The result is not trimmed. If it is negative, so is its top digit, and that one alone.
 */
export function multiplyByDigitAndAdd(a: Digits, b: number, c: Digits, sign: number): Digits {
  const length = a.length;
  invariant(c.length <= length + 1, "the addend is at most one digit longer");
  const shared = length < c.length ? length : c.length;
  const sum = allocate(length + 1);
  // As in add.ts and multiply-short.ts.
  const flip = (sign >> 1) & MASK;
  let carry = flip & 1;
  b &= MASK;
  const scaled = b / BASE;
  let i = 0;
  for (; i + 3 < shared; i += 4) {
    const a0 = a[i] & MASK;
    const a1 = a[i + 1] & MASK;
    const a2 = a[i + 2] & MASK;
    const a3 = a[i + 3] & MASK;
    const d0 = (carry + ((a0 * b) & MASK) + (c[i] ^ flip)) | 0;
    const d1 = ((d0 >> BITS) + ((a0 * scaled) | 0) + ((a1 * b) & MASK) + (c[i + 1] ^ flip)) | 0;
    const d2 = ((d1 >> BITS) + ((a1 * scaled) | 0) + ((a2 * b) & MASK) + (c[i + 2] ^ flip)) | 0;
    const d3 = ((d2 >> BITS) + ((a2 * scaled) | 0) + ((a3 * b) & MASK) + (c[i + 3] ^ flip)) | 0;
    sum[i] = d0 & MASK;
    sum[i + 1] = d1 & MASK;
    sum[i + 2] = d2 & MASK;
    sum[i + 3] = d3 & MASK;
    carry = ((d3 >> BITS) + ((a3 * scaled) | 0)) | 0;
  }
  for (; i < length; i++) {
    const digit = a[i] & MASK;
    carry = (carry + ((digit * b) & MASK) + (digitAt(c, i, shared) ^ flip)) | 0;
    sum[i] = carry & MASK;
    carry = ((carry >> BITS) + ((digit * scaled) | 0)) | 0;
  }
  const top = (carry - (flip & 1) + sign * digitAt(c, length, c.length)) | 0;
  sum[length] = top > MASK ? top & MASK : top;
  if (top > MASK) sum.push(1);
  return sum;
}

/** The magnitude of a negative result of the above. */
export function negateInPlace(a: Digits): Digits {
  for (let i = 0, carry = 0; i < a.length; i++) {
    carry = (carry - a[i]) | 0;
    a[i] = carry & MASK;
    carry >>= BITS;
  }
  return a;
}
