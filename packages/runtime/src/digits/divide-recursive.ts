// Burnikel and Ziegler's idea: half of a quotient depends on half of the divisor, nearly, and one
// multiplication accounts for the other half.
import { add } from "./add";
import { accumulate, carryColumns, toColumns } from "./columns";
import { BASE } from "./constants";
import { compare, fromSafe, trim, type Digits } from "./digit";
import { invariant } from "./invariant";
import { multiply } from "./multiply";

export type Division = [quotient: Digits, remainder: Digits];

/** The `count` lowest digits of `low`, with `high` on top of them. */
function join(high: Digits, low: Digits, count: number): Digits {
  const length = count + high.length;
  return carryColumns(
    accumulate(toColumns(length, low.slice(0, count)), count, high, 1),
    length,
    BASE,
  );
}

/** One step, which hands smaller divisions to `divide`. The quotient has several digits. */
export function divideRecursive(
  a: Digits,
  b: Digits,
  divide: (a: Digits, b: Digits) => Division,
): Division {
  const length = a.length - b.length + 1;
  invariant(length > 1, "the quotient has several digits");
  const ignored = b.length - length - 1;
  if (ignored <= 0) {
    const half = length >> 1;
    const high = divide(a.slice(half), b);
    const low = divide(join(high[1], a, half), b);
    return [join(high[0], low[0], half), low[1]];
  }
  // The divisor keeps one digit more than the quotient has, so the estimate is at most 1 too high.
  const estimate = divide(a.slice(ignored), b.slice(ignored));
  const rest = join(estimate[1], a, ignored);
  const excess = multiply(estimate[0], trim(b.slice(0, ignored)), BASE);
  if (compare(rest, excess) >= 0) return [estimate[0], add(rest, excess, false)];
  return [add(estimate[0], trim(fromSafe(1)), false), add(b, add(excess, rest, false), false)];
}
