import { allocate } from "./allocate";
import { BITS, MASK } from "./constants";
import type { Digits } from "./digit";
import { invariant, isTrimmed } from "./invariant";

/**
 * `floor(a * 2 ** count)`. `a` is not zero, and the count is above `-a.length * BITS`. Each digit of
 * the result is the top of one digit of `a` under the bottom of the next.
 */
export function shift(a: Digits, count: number): Digits {
  const length = a.length;
  invariant(length > 0 && isTrimmed(a) && count > -length * BITS, "a digit is left");
  // The dividend is made positive, so that `| 0` rounds down.
  const whole = count >= 0 && count < BITS ? 0 : (((length * BITS + count) / BITS) | 0) - length;
  const end = length + whole;
  const up = count - whole * BITS;
  const down = BITS - up;
  const top = a[length - 1] >> down;
  const size = top ? end + 1 : end;
  const result = allocate(size);
  let i = 0;
  for (; i < whole; i++) result[i] = 0;
  let from = i - whole;
  let low = from > 0 ? a[from - 1] >> down : 0;
  let digit;
  // Four digits a turn, as in addition.
  while (from < length - 3) {
    digit = a[from++];
    result[i++] = low + ((digit << up) & MASK);
    low = digit >> down;
    digit = a[from++];
    result[i++] = low + ((digit << up) & MASK);
    low = digit >> down;
    digit = a[from++];
    result[i++] = low + ((digit << up) & MASK);
    low = digit >> down;
    digit = a[from++];
    result[i++] = low + ((digit << up) & MASK);
    low = digit >> down;
  }
  while (from < length) {
    digit = a[from++];
    result[i++] = low + ((digit << up) & MASK);
    low = digit >> down;
  }
  if (top) result[end] = top;
  return result;
}

/** How many of the lowest bits are zero, in an `a` that is not zero. */
export function trailingZeros(a: Digits): number {
  let i = 0;
  while (a[i] === 0) i++;
  let count = i * BITS;
  for (let digit = a[i]; !(digit & 1); digit >>= 1) count++;
  return count;
}
