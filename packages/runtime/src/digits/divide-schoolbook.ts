// Long division, a whole digit of the quotient at a time.
//
// The running remainder is kept in signed columns. A digit of the quotient is estimated in floating
// point from the top four, and may be one too high: the remainder is then slightly negative, and the
// next digit makes up for it. Nothing is normalised, and only the last digit ever needs correcting.
import { allocate } from "./allocate";
import { accumulate, carryPartly, carryColumns, type Columns } from "./columns";
import { BASE, ESTIMATE_MARGIN, STRIP } from "./constants";
import type { Digits } from "./digit";
import { invariant, isExact, isTrimmed } from "./invariant";
import { addStripProduct } from "./multiply-schoolbook";

// A divisor shorter than a strip is padded with zeros at the bottom, and the dividend with it.

function paddedDigit(b: Digits, index: number): number {
  return index < 0 ? 0 : b[index] | 0;
}

function columnAt(rest: Columns, index: number): number {
  return index < 0 ? 0 : rest[index];
}

function setColumn(rest: Columns, index: number, value: number): void {
  if (index >= 0) rest[index] = value;
}

/**
 * Finds the quotient's digits from `end` down to `start`, and subtracts their product with the top
 * strip of `b`, which stays in local variables like the columns under it.
 *
 * The divisor's top is at least 1. The estimate leaves out the columns under r7, less than 2^53 /
 * 2^72, and its terms are below 2^30, so that rounding adds less than 2^-20: together well under
 * ESTIMATE_MARGIN.
 */
function divideByTopStrip(
  rest: Columns,
  b: Digits,
  start: number,
  end: number,
  quotient: Digits | null,
): void {
  let at = b.length - STRIP;
  const b0 = paddedDigit(b, at++);
  const b1 = paddedDigit(b, at++);
  const b2 = paddedDigit(b, at++);
  const b3 = paddedDigit(b, at++);
  const b4 = paddedDigit(b, at++);
  const b5 = paddedDigit(b, at++);
  const b6 = paddedDigit(b, at++);
  const b7 = paddedDigit(b, at++);
  const b8 = paddedDigit(b, at++);
  const b9 = paddedDigit(b, at++);
  const b10 = paddedDigit(b, at);
  let bottom = (at = end + b.length - STRIP);
  let r0 = columnAt(rest, at++);
  let r1 = columnAt(rest, at++);
  let r2 = columnAt(rest, at++);
  let r3 = columnAt(rest, at++);
  let r4 = columnAt(rest, at++);
  let r5 = columnAt(rest, at++);
  let r6 = columnAt(rest, at++);
  let r7 = columnAt(rest, at++);
  let r8 = columnAt(rest, at++);
  let r9 = columnAt(rest, at++);
  let r10 = columnAt(rest, at);
  const inverse = 1 / (b10 + (b9 + (b8 + b7 / BASE) / BASE) / BASE);
  const inverse8 = inverse / BASE;
  const inverse7 = inverse8 / BASE;
  for (let i = end - 1; i >= start; i--) {
    const head = r10 * BASE + r9;
    // Grouped for a short wait: each digit needs the one before.
    const q = Math.floor(head * inverse + (r8 * inverse8 + (r7 * inverse7 + ESTIMATE_MARGIN)));
    r10 = head - q * b10;
    r9 = r8 - q * b9;
    r8 = r7 - q * b8;
    r7 = r6 - q * b7;
    r6 = r5 - q * b6;
    r5 = r4 - q * b5;
    r4 = r3 - q * b4;
    r3 = r2 - q * b3;
    r2 = r1 - q * b2;
    r1 = r0 - q * b1;
    r0 = columnAt(rest, --bottom) - q * b0;
    invariant(Math.abs(q) < 1.01 * BASE, "an estimate is within a hundredth of a digit's range");
    invariant(
      [r0, r1, r2, r3, r4, r5, r6, r7, r8, r9, r10].every(isExact),
      "the columns are exact",
    );
    if (quotient) quotient[i] = q | 0;
  }
  setColumn(rest, bottom++, r0);
  setColumn(rest, bottom++, r1);
  setColumn(rest, bottom++, r2);
  setColumn(rest, bottom++, r3);
  setColumn(rest, bottom++, r4);
  setColumn(rest, bottom++, r5);
  setColumn(rest, bottom++, r6);
  setColumn(rest, bottom++, r7);
  setColumn(rest, bottom++, r8);
  setColumn(rest, bottom++, r9);
  setColumn(rest, bottom, r10);
}

/**
 * Divides columns by `b`, which has four digits or more, and returns the remainder. The quotient has
 * at most `length` digits. They go to `quotient`, if given, and are still to be carried.
 *
 * `rest` has at least `length + b.length` columns. They hold digits, or up to 22 products each, which
 * have the other sign than those subtracted here, and so leave the bounds below as they are.
 */
export function divideSchoolbook(
  rest: Columns,
  b: Digits,
  length: number,
  quotient: Digits | null,
): Digits {
  const n = b.length;
  invariant(n > 3 && isTrimmed(b), "the divisor has four digits or more");
  const low = n - STRIP;
  if (low <= 0) {
    divideByTopStrip(rest, b, 0, length, quotient);
  } else {
    // The digits of `b` under the top strip can wait for nine digits of the quotient: what they would
    // have subtracted is then still 2^-24 of a digit. A column takes up to 18 products between two
    // partial carries and 11 more in the top strip, each below 2^48 * 1.01, so it stays exact.
    quotient = quotient || allocate(length);
    for (let end = length, block = 0; end > 0; end -= 9, block++) {
      const start = end > 9 ? end - 9 : 0;
      if (block && !(block & 1)) carryPartly(rest, end, end + n - 1, BASE);
      divideByTopStrip(rest, b, start, end, quotient);
      addStripProduct(rest, b, low, low, -1, quotient, start, end);
    }
  }
  // One more digit shows whether the remainder is negative.
  rest[n] = 0;
  const remainder = carryColumns(rest, n + 1, BASE);
  if (remainder.length <= n) return remainder;
  if (quotient) quotient[0]--;
  return carryColumns(accumulate(rest, 0, b, 1), n, BASE);
}
