// Division with a small quotient, as after an addition in modular arithmetic.
import { BASE, ESTIMATE_MARGIN } from "./constants";
import { digitAt, type Digits } from "./digit";
import { invariant, isTrimmed } from "./invariant";

function head(a: Digits, n: number): number {
  const fraction = (a[n - 2] + a[n - 3] / BASE) / BASE;
  return digitAt(a, n, a.length) * BASE + a[n - 1] + fraction;
}

/**
 * The quotient, if it is one digit and the top digits decide it, or else -1. Each head is within
 * 2^-48 of its number, so the ratio is within 2^-22. `b` has three digits or more, `a` no fewer.
 */
export function estimateQuotient(a: Digits, b: Digits): number {
  invariant(b.length >= 3 && a.length >= b.length && isTrimmed(b), "each has a head");
  if (a.length > b.length + 1) return -1;
  const ratio = head(a, b.length) / head(b, b.length);
  const quotient = (ratio + ESTIMATE_MARGIN) | 0;
  return ratio < BASE && ratio - quotient > ESTIMATE_MARGIN ? quotient : -1;
}
