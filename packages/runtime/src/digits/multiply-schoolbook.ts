import { toColumns, carryPartly, type Columns } from "./columns";
import { STRIP } from "./constants";
import type { Digits } from "./digit";
import { invariant, isExact } from "./invariant";

/**
 * Adds the first `length` digits of `a` times one strip of `b`, which begins at `start` and stops
 * short of `end`, to the columns from `start` on. The first `scaled` digits of `a` count `scale`
 * times. The strip and ten unfinished columns stay in local variables, so that eleven products cost
 * one turn of the loop.
 */
export function addStripProduct(
  columns: Columns,
  a: Digits,
  length: number,
  scaled: number,
  scale: number,
  b: Digits,
  start: number,
  end: number,
): void {
  let at = start;
  const b0 = at < end ? b[at++] | 0 : 0;
  const b1 = at < end ? b[at++] | 0 : 0;
  const b2 = at < end ? b[at++] | 0 : 0;
  const b3 = at < end ? b[at++] | 0 : 0;
  const b4 = at < end ? b[at++] | 0 : 0;
  const b5 = at < end ? b[at++] | 0 : 0;
  const b6 = at < end ? b[at++] | 0 : 0;
  const b7 = at < end ? b[at++] | 0 : 0;
  const b8 = at < end ? b[at++] | 0 : 0;
  const b9 = at < end ? b[at++] | 0 : 0;
  const b10 = at < end ? b[at] | 0 : 0;
  let c0 = 0;
  let c1 = 0;
  let c2 = 0;
  let c3 = 0;
  let c4 = 0;
  let c5 = 0;
  let c6 = 0;
  let c7 = 0;
  let c8 = 0;
  let c9 = 0;
  for (let i = 0; i < length; i++) {
    const x = (i < scaled ? a[i] * scale : a[i]) | 0;
    columns[start + i] += c0 + x * b0;
    c0 = c1 + x * b1;
    c1 = c2 + x * b2;
    c2 = c3 + x * b3;
    c3 = c4 + x * b4;
    c4 = c5 + x * b5;
    c5 = c6 + x * b6;
    c6 = c7 + x * b7;
    c7 = c8 + x * b8;
    c8 = c9 + x * b9;
    c9 = x * b10;
  }
  at = start + length;
  columns[at++] += c0;
  columns[at++] += c1;
  columns[at++] += c2;
  columns[at++] += c3;
  columns[at++] += c4;
  columns[at++] += c5;
  columns[at++] += c6;
  columns[at++] += c7;
  columns[at++] += c8;
  columns[at] += c9;
  invariant(columns.length > at, "there is a spare strip");
  invariant(columns.slice(start, start + length).every(isExact), "the columns are exact");
}

/**
 * The columns of `a * b`. For a square, a product of digits from two different strips is formed once
 * and doubled. A column takes the worth of at most 22 products between two partial carries.
 */
export function multiplySchoolbook(a: Digits, b: Digits, base: number): Columns {
  const columns = toColumns(a.length + b.length);
  for (let start = 0; start < b.length; start += STRIP) {
    const length = a === b && start + STRIP < a.length ? start + STRIP : a.length;
    if (start && (a === b || start % (2 * STRIP) === 0))
      carryPartly(columns, start, start + length - 1, base);
    addStripProduct(columns, a, length, a === b ? start : 0, 2, b, start, b.length);
  }
  return columns;
}
