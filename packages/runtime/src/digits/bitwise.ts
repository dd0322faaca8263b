// Bitwise operations on magnitudes.
import { allocate } from "./allocate";
import { AND, BITS, MASK, OR } from "./constants";
import { digitAt, trim, type Digits } from "./digit";
import { invariant } from "./invariant";

/** `a & b`, `a | b` or `a ^ b`. `a` is no shorter than `b`, which is not empty. */
export function combine(a: Digits, operator: number, b: Digits): Digits {
  const shorter = b.length;
  invariant(a.length >= shorter && shorter > 0, "a is the longer");
  const length = operator === AND ? shorter : a.length;
  const result = allocate(length);
  let i = 0;
  if (operator === AND) for (; i < shorter; i++) result[i] = a[i] & b[i];
  else if (operator === OR) for (; i < shorter; i++) result[i] = a[i] | b[i];
  else for (; i < shorter; i++) result[i] = a[i] ^ b[i];
  for (; i < length; i++) result[i] = a[i];
  return trim(result);
}

/** `(sign * a) mod 2 ** bits`, for a sign of 1 or -1. Not trimmed. */
export function truncate(a: Digits, sign: number, bits: number): Digits {
  invariant(bits > 0, "some bits are kept");
  const length = ((bits + BITS - 1) / BITS) | 0;
  const end = a.length;
  const result = allocate(length);
  for (let i = 0, carry = 0; i < length; i++) {
    carry = sign < 0 ? carry - digitAt(a, i, end) : digitAt(a, i, end);
    result[i] = carry & MASK;
    carry >>= BITS;
  }
  result[length - 1] &= MASK >> (length * BITS - bits);
  return result;
}
