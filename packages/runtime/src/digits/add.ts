import { allocate } from "./allocate";
import { BITS, MASK } from "./constants";
import { digitAt, trim, type Digits } from "./digit";
import { areDigits, invariant } from "./invariant";

/**
 * `a + b` or `a - b`. `a` is no shorter than `b`, and the result not negative. Both
 * may have leading zeros.
 */
export function add(a: Digits, b: Digits, isSum: boolean): Digits {
  const length = a.length;
  const shorter = b.length;
  invariant(length >= shorter && areDigits(a) && areDigits(b), "a is the longer");
  // Growing an array copies it, so make room now if the top digit can carry.
  const size =
    isSum && a[length - 1] + digitAt(b, length - 1, shorter) >= MASK ? length + 1 : length;
  const sum = allocate(size);
  let carry = 0;
  let i = 0;
  // Four digits a turn take a third less time. Steps that are all alike cost a bundle few bytes.
  const end = shorter - 3;
  if (isSum) {
    while (i < end) {
      carry = a[i] + b[i] + (carry >> BITS);
      sum[i++] = carry & MASK;
      carry = a[i] + b[i] + (carry >> BITS);
      sum[i++] = carry & MASK;
      carry = a[i] + b[i] + (carry >> BITS);
      sum[i++] = carry & MASK;
      carry = a[i] + b[i] + (carry >> BITS);
      sum[i++] = carry & MASK;
    }
  } else {
    while (i < end) {
      carry = a[i] - b[i] + (carry >> BITS);
      sum[i++] = carry & MASK;
      carry = a[i] - b[i] + (carry >> BITS);
      sum[i++] = carry & MASK;
      carry = a[i] - b[i] + (carry >> BITS);
      sum[i++] = carry & MASK;
      carry = a[i] - b[i] + (carry >> BITS);
      sum[i++] = carry & MASK;
    }
  }
  while (i < shorter) {
    carry = (isSum ? a[i] + b[i] : a[i] - b[i]) + (carry >> BITS);
    sum[i++] = carry & MASK;
  }
  while (i < length) {
    carry = a[i] + (carry >> BITS);
    sum[i++] = carry & MASK;
  }
  invariant(carry >= 0 && (carry <= MASK || size > length), "the result fits, and is not negative");
  if (size > length) sum[i] = carry >> BITS;
  return size > 0 && sum[size - 1] === 0 ? trim(sum) : sum;
}
