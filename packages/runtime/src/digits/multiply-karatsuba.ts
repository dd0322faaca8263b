import { accumulate, toColumns, carryColumns, type Columns } from "./columns";
import { trim, type Digits } from "./digit";
import { invariant } from "./invariant";

export type Multiply = (a: Digits, b: Digits, base: number) => Digits;

/** `a + b` in any base. */
export function addInBase(a: Digits, b: Digits, base: number): Digits {
  const length = Math.max(a.length, b.length) + 1;
  return carryColumns(accumulate(toColumns(length, a), 0, b, 1), length, base);
}

/** The low half, the high half and their sum. */
function halves(a: Digits, half: number, base: number): Digits[] {
  const low = trim(a.slice(0, half));
  const high = a.slice(half);
  return [low, high, addInBase(low, high, base)];
}

/**
 * The columns of `a * b`, from three products of half the length. `a` is the longer. If `b` has no
 * high half, one of the three is zero and costs nothing.
 */
export function multiplyKaratsuba(a: Digits, b: Digits, base: number, multiply: Multiply): Columns {
  invariant(a.length >= b.length, "a is the longer");
  const half = (a.length + 1) >> 1;
  const x = halves(a, half, base);
  // A square stays a square all the way down.
  const y = a === b ? x : halves(b, half, base);
  const low = multiply(x[0], y[0], base);
  const high = multiply(x[1], y[1], base);
  const middle = multiply(x[2], y[2], base);
  const columns = toColumns(4 * half + 2, low);
  accumulate(columns, half, low, -1);
  accumulate(columns, half, middle, 1);
  accumulate(columns, half, high, -1);
  return accumulate(columns, 2 * half, high, 1);
}
