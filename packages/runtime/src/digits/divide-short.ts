import { allocate, triple } from "./allocate";
import { BASE, BITS, ESTIMATE_MARGIN, MASK } from "./constants";
import { trim, type Digits } from "./digit";
import { areDigits, invariant, isExact } from "./invariant";

/** The remainder of a division by one digit. The quotient's digits go to `quotient`, if given. */
export function divideByDigit(a: Digits, b: number, quotient: Digits | null): number {
  invariant(b > 0 && areDigits([b]), "the divisor is one digit");
  let rest = 0;
  for (let i = a.length; i-- > 0;) {
    rest = rest * BASE + a[i];
    const q = (rest / b) | 0;
    rest -= q * b;
    if (quotient) quotient[i] = q;
  }
  return rest;
}

/**
 * Divides by three digits, which may have leading zeros, and returns the quotient or the remainder.
 * The method is that of divide-schoolbook.ts, on three columns. `a` has three digits or more.
 */
export function divideShort(a: Digits, b: Digits, wantsQuotient: boolean): Digits {
  const b0 = b[0];
  const b1 = b[1];
  const b2 = b[2];
  invariant(a.length >= 3 && b.length === 3 && b0 + b1 + b2 > 0, "the divisor is three digits");
  const inverse = 1 / (b2 + (b1 + b0 / BASE) / BASE);
  // Start with as many digits as are surely below the divisor.
  let i = a.length;
  let r2 = 0;
  let r1 = b2 ? a[--i] : 0;
  let r0 = b2 || b1 ? a[--i] : 0;
  const quotient = wantsQuotient ? allocate(i) : null;
  while (i-- > 0) {
    const top = r2 * BASE + r1;
    const q = Math.floor((top + r0 / BASE + a[i] / BASE / BASE) * inverse + ESTIMATE_MARGIN);
    r2 = top - q * b2;
    r1 = r0 - q * b1;
    r0 = a[i] - q * b0;
    invariant([r0, r1, r2].every(isExact) && Math.abs(q) < 2 * BASE, "the columns are exact");
    if (quotient) quotient[i] = q | 0;
  }
  const tooMuch = (r2 * BASE + r1) * BASE + r0 < 0 ? 1 : 0;
  if (quotient) {
    quotient[0] -= tooMuch;
    return carryQuotient(quotient);
  }
  r0 += tooMuch * b0;
  r1 += tooMuch * b1 + Math.floor(r0 / BASE);
  return trim(triple(r0 & MASK, r1 & MASK, (r2 + tooMuch * b2 + Math.floor(r1 / BASE)) & MASK));
}

/** Brings estimated digits, which may be a little out of range, into range. */
export function carryQuotient(quotient: Digits): Digits {
  for (let i = 0, carry = 0, end = quotient.length; i < end; i++) {
    carry += quotient[i];
    quotient[i] = carry & MASK;
    carry >>= BITS;
  }
  return trim(quotient);
}
