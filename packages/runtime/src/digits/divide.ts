import { add } from "./add";
import { allocate } from "./allocate";
import { toColumns } from "./columns";
import { RECURSIVE_DIVISION_THRESHOLD } from "./constants";
import { fromSafe, trim, type Digits } from "./digit";
import { estimateQuotient } from "./divide-estimate";
import { divideRecursive, type Division } from "./divide-recursive";
import { divideSchoolbook } from "./divide-schoolbook";
import { divideShort, carryQuotient } from "./divide-short";
import { multiplyByDigitAndAdd } from "./multiply-add";

function isLong(a: Digits, b: Digits): boolean {
  return (
    b.length >= RECURSIVE_DIVISION_THRESHOLD && a.length - b.length >= RECURSIVE_DIVISION_THRESHOLD
  );
}

/** How many digits the quotient has at most. */
function quotientLength(a: Digits, b: Digits): number {
  return a.length - b.length + (a[a.length - 1] < b[b.length - 1] ? 0 : 1);
}

/** Both results by long division. `b` has four digits or more. */
export function divideDirectly(a: Digits, b: Digits): Division {
  if (a.length < b.length) return [a.slice(0, 0), a];
  const quotient = allocate(quotientLength(a, b));
  const remainder = divideSchoolbook(toColumns(a.length + 1, a), b, quotient.length, quotient);
  return [carryQuotient(quotient), remainder];
}

function divideFully(a: Digits, b: Digits): Division {
  return isLong(a, b) ? divideRecursive(a, b, divideFully) : divideDirectly(a, b);
}

/**
 * The quotient or the remainder. `b` has three digits, leading zeros allowed, or more; `a` no
 * fewer.
 */
export function divide(a: Digits, b: Digits, wantsQuotient: boolean): Digits {
  if (b.length === 3) return divideShort(a, b, wantsQuotient);
  const estimate = estimateQuotient(a, b);
  if (estimate >= 0) {
    if (wantsQuotient) return trim(fromSafe(estimate));
    return estimate === 1 ? add(a, b, false) : trim(multiplyByDigitAndAdd(b, estimate, a, false));
  }
  if (wantsQuotient || isLong(a, b)) return divideFully(a, b)[wantsQuotient ? 0 : 1];
  return divideSchoolbook(toColumns(a.length + 1, a), b, quotientLength(a, b), null);
}
