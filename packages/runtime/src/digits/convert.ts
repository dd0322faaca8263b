// Change of base by multiplication alone: the arithmetic is done in the base that we convert to.
// Printing therefore needs no division, and is the same code as parsing.
import { allocate, triple } from "./allocate";
import { RECURSIVE_CONVERSION_THRESHOLD } from "./constants";
import { trim, type Digits } from "./digit";
import { invariant, isExact } from "./invariant";
import { multiply } from "./multiply";
import { addInBase } from "./multiply-karatsuba";

/**
 * Powers of the old base, in the new one, as far as they have been needed: every power up to the
 * threshold, then each the last one squared.
 */
export type Powers = Digits[];

export function createPowers(from: number, to: number): Powers {
  return [trim(triple(1, 0, 0)), trim(triple((from % to) | 0, (from / to) | 0, 0))];
}

function powerAt(powers: Powers, index: number, to: number): Digits {
  for (let i = powers.length; i <= index; i++)
    powers[i] = multiply(powers[i - 1], powers[i > RECURSIVE_CONVERSION_THRESHOLD ? i - 1 : 1], to);
  return powers[index];
}

/** The digits of `a` from `start` up to `end`, in the base `to`. */
export function convert(a: Digits, start: number, end: number, to: number, powers: Powers): Digits {
  let split = RECURSIVE_CONVERSION_THRESHOLD;
  if (end - start <= split) {
    // Each digit times its power, summed a column at a time.
    const count = end - start;
    const length = powerAt(powers, count, to).length;
    const result = allocate(length);
    for (let place = 0, first = 0, carry = 0; place < length; place++) {
      while (powers[first].length <= place) first++;
      let column = 0;
      for (let i = first; i < count; i++) column += a[start + i] * powers[i][place];
      // Last, so that the products need not wait for it.
      column += carry;
      invariant(isExact(column) && column / to < 1 << 30, "a column is exact, and its carry small");
      carry = (column / to) | 0;
      result[place] = (column - carry * to) | 0;
    }
    return trim(result);
  }
  let level = split;
  for (; 2 * split < end - start; split *= 2) level++;
  const high = multiply(convert(a, start + split, end, to, powers), powerAt(powers, level, to), to);
  return addInBase(high, convert(a, start, start + split, to, powers), to);
}
