// Conversions from and to doubles.
import { allocate } from "../digits/allocate";
import { BASE, BITS, MASK, MAX_SAFE } from "../digits/constants";
import { fromSafeInteger } from "./construct";
import { createValue, type Integer } from "./value";

/** `n` is finite and has no fraction. */
export function fromNumber(n: number): Integer {
  let rest = Math.abs(n);
  if (rest <= MAX_SAFE) return fromSafeInteger(n);
  let length = 1;
  for (; rest >= BASE; length++) rest /= BASE;
  const digits = allocate(length);
  for (; length; rest = (rest - digits[length]) * BASE) digits[--length] = rest & MASK;
  return createValue(n < 0 ? -1 : 1, digits);
}

/** The nearest double, ties to even. */
export function toNumber(x: Integer): number {
  const digits = x.digits;
  if (digits === null) return x.small;
  const n = digits.length;
  if (n > 1024 / BITS + 1) return x.small * Infinity;
  // Two exact halves of the top four digits, so that their sum is the only rounding. That has 73
  // bits or more, so a half in the last place can stand for whatever is below.
  let low = digits[n - 3] + (n > 3 ? digits[n - 4] / BASE : 0);
  let below = n - 5;
  while (below >= 0 && digits[below] === 0) below--;
  if (below >= 0) low += 0.5 / BASE;
  let result = (digits[n - 1] * BASE + digits[n - 2]) * BASE + low;
  for (let i = 3; i < n; i++) result *= BASE;
  return x.small * result;
}
