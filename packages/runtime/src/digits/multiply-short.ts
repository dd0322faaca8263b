// Multiplication by up to three digits, in one pass. Both factors may have leading zeros.
import { allocate } from "./allocate";
import { BITS, INVERSE_BASE, MASK } from "./constants";
import { digitAt, trim, type Digits } from "./digit";
import { areDigits, invariant } from "./invariant";

export function multiplyByDigit(a: Digits, b: number): Digits {
  invariant(areDigits([b]), "the factor is one digit");
  const length = a.length;
  // Dropping a leading zero afterwards takes longer than this test.
  const size = (a[length - 1] + 1) * b > MASK ? length + 1 : length;
  const product = allocate(size);
  let carry = 0;
  // The masks tell V8 the ranges, so that it multiplies integers unchecked: a fifth less time.
  b &= MASK;
  const scaled = b * INVERSE_BASE;
  let i = 0;
  let digit;
  // Four digits a turn, as in addition.
  while (i < length - 3) {
    digit = a[i] & MASK;
    carry += (digit * b) & MASK;
    product[i++] = carry & MASK;
    carry = (carry >> BITS) + ((digit * scaled) | 0);
    digit = a[i] & MASK;
    carry += (digit * b) & MASK;
    product[i++] = carry & MASK;
    carry = (carry >> BITS) + ((digit * scaled) | 0);
    digit = a[i] & MASK;
    carry += (digit * b) & MASK;
    product[i++] = carry & MASK;
    carry = (carry >> BITS) + ((digit * scaled) | 0);
    digit = a[i] & MASK;
    carry += (digit * b) & MASK;
    product[i++] = carry & MASK;
    carry = (carry >> BITS) + ((digit * scaled) | 0);
  }
  while (i < length) {
    digit = a[i] & MASK;
    carry += (digit * b) & MASK;
    product[i++] = carry & MASK;
    carry = (carry >> BITS) + ((digit * scaled) | 0);
  }
  invariant(size > length || carry === 0, "the product fits");
  if (size > length) product[length] = carry;
  return trim(product);
}

export function multiplyShort(a: Digits, b: Digits): Digits {
  invariant(b.length === 3 && areDigits(b), "the factor is three digits");
  const b0 = b[0];
  const b1 = b[1];
  const b2 = b[2];
  const length = a.length;
  const size = (a[length - 1] + 1) * (b2 + 1) > MASK ? length + 3 : length + 2;
  const product = allocate(size);
  for (let i = 0, carry = 0, next = 0, afterNext = 0; i < size; i++) {
    const x = digitAt(a, i, length);
    const column = next + x * b0;
    next = afterNext + x * b1;
    afterNext = x * b2;
    carry += column & MASK;
    product[i] = carry & MASK;
    carry = (carry >> BITS) + ((column * INVERSE_BASE) | 0);
  }
  return trim(product);
}
