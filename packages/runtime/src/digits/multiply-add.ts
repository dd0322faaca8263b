import { allocate } from "./allocate";
import { BASE, BITS, INVERSE_BASE, MASK } from "./constants";
import { digitAt, type Digits } from "./digit";
import { areDigits, invariant } from "./invariant";

/**
 * `c + a * b` or `c - a * b` in one pass. `c` is at most one digit longer than `a`. The result is
 * not trimmed. If it is negative, so is its top digit, and that one alone.
 */
export function multiplyByDigitAndAdd(a: Digits, b: number, c: Digits, isSum: boolean): Digits {
  invariant(c.length <= a.length + 1 && areDigits([b]), "the addend is at most one digit longer");
  const length = a.length;
  const shorter = c.length;
  const product = allocate(length + 1);
  // c - x is ~(~c + x).
  const flip = isSum ? 0 : MASK;
  // The steps are those of multiply-short.ts.
  let carry = 0;
  b &= MASK;
  const scaled = b * INVERSE_BASE;
  let i = 0;
  let digit;
  while (i < length - 3 && i < shorter - 3) {
    digit = a[i] & MASK;
    carry += ((digit * b) & MASK) + (c[i] ^ flip);
    product[i++] = (carry & MASK) ^ flip;
    carry = (carry >> BITS) + ((digit * scaled) | 0);
    digit = a[i] & MASK;
    carry += ((digit * b) & MASK) + (c[i] ^ flip);
    product[i++] = (carry & MASK) ^ flip;
    carry = (carry >> BITS) + ((digit * scaled) | 0);
    digit = a[i] & MASK;
    carry += ((digit * b) & MASK) + (c[i] ^ flip);
    product[i++] = (carry & MASK) ^ flip;
    carry = (carry >> BITS) + ((digit * scaled) | 0);
    digit = a[i] & MASK;
    carry += ((digit * b) & MASK) + (c[i] ^ flip);
    product[i++] = (carry & MASK) ^ flip;
    carry = (carry >> BITS) + ((digit * scaled) | 0);
  }
  while (i <= length) {
    digit = digitAt(a, i, length) & MASK;
    carry += ((digit * b) & MASK) + (digitAt(c, i, shorter) ^ flip);
    product[i++] = (carry & MASK) ^ flip;
    carry = (carry >> BITS) + ((digit * scaled) | 0);
  }
  if (carry && isSum) product.push(1);
  else if (carry) product[length] -= BASE;
  return product;
}

/** The magnitude of a negative result of the above. */
export function negateInPlace(a: Digits): Digits {
  for (let i = 0, carry = 0; i < a.length; i++) {
    carry -= a[i];
    a[i] = carry & MASK;
    carry >>= BITS;
  }
  return a;
}
