// Products are summed in columns of doubles, and carried only when a column might overflow.
import { allocate } from "./allocate";
import { BASE, BITS, INVERSE_BASE, MASK, STRIP } from "./constants";
import { trim, type Digits } from "./digit";
import { invariant, isExact } from "./invariant";

/**
 * Signed integers of less than 2^53, with the weights of digits. There may be unused ones on top.
 */
export type Columns = number[];

// The fraction makes engines store unboxed doubles from the start.
const scratch: Columns = [0.5];

/**
 * `length` columns that begin with the digits of `a`, if any, and a spare strip above them. Unless
 * they are `own` or very many, the next call takes them back.
 */
export function toColumns(length: number, a?: Digits, own?: boolean): Columns {
  const columns = own || length > 8192 ? [0.5] : scratch;
  // Not `push`: the one from core-js turns these into arrays of boxed numbers.
  while (columns.length < length + STRIP) columns[columns.length] = 0;
  let i = 0;
  if (a) for (const end = a.length; i < end; i++) columns[i] = a[i];
  for (; i < length; i++) columns[i] = 0;
  return columns;
}

/** Adds `factor * a` to the columns from `offset` on. */
export function accumulate(columns: Columns, offset: number, a: Digits, factor: number): Columns {
  factor |= 0;
  for (let i = 0, end = a.length; i < end; i++) {
    columns[offset + i] += factor * a[i];
    invariant(isExact(columns[offset + i]), "a column is exact");
  }
  return columns;
}

/** Makes room: moves most of each column before `end` into the next. No step waits for another. */
export function carryPartly(columns: Columns, start: number, end: number, base: number): void {
  for (let i = end - 1; i >= start; i--) {
    invariant(isExact(columns[i]), "a column is exact");
    const carry = Math.floor(columns[i] / base);
    columns[i] -= carry * base;
    columns[i + 1] += carry;
  }
}

/** The lowest `length` digits of the columns' total. */
export function carryColumns(columns: Columns, length: number, base: number): Digits {
  const digits = allocate(length);
  invariant(columns.slice(0, length).every(isExact), "the columns are exact");
  let carry = 0;
  if (base === BASE) {
    // Only integers are on the path from one carry to the next, which halves the time.
    for (let i = 0; i < length; i++) {
      const column = columns[i];
      const low = column & MASK;
      carry += low;
      digits[i] = carry & MASK;
      carry = (carry >> BITS) + (((column - low) * INVERSE_BASE) | 0);
    }
  } else {
    for (let i = 0; i < length; i++) {
      const column = columns[i] + carry;
      carry = Math.floor(column / base);
      digits[i] = (column - carry * base) | 0;
    }
  }
  return trim(digits);
}
