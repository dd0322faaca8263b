import { allocate } from "../digits/allocate";
import { BASE } from "../digits/constants";
import { compare, trim } from "../digits/digit";
import { divide as divideDigits } from "../digits/divide";
import { divideByDigit } from "../digits/divide-short";
import { fromDigits, fromSafeInteger, paddedMagnitude, signOf } from "./construct";
import { ZERO, type Integer } from "./value";

function divideOrReduce(a: Integer, b: Integer, wantsQuotient: boolean): Integer {
  if (b.small === 0) throw new RangeError("Division by zero");
  const x = a.digits;
  if (x === null && b.digits === null) {
    // Exact: a quotient that is no integer is further from one than a double's rounding error.
    const ratio = a.small / b.small;
    const quotient = ratio < 0 ? Math.ceil(ratio) : Math.floor(ratio);
    // `%` on doubles would be a slow library call.
    const result = wantsQuotient ? quotient : a.small - quotient * b.small;
    return fromSafeInteger(result);
  }
  if (x === null) return wantsQuotient ? ZERO : a;
  const sign = wantsQuotient ? a.small * signOf(b) : a.small;
  if (b.digits === null && b.small < BASE && b.small > -BASE) {
    const digits = wantsQuotient ? allocate(x.length) : null;
    const rest = sign * divideByDigit(x, Math.abs(b.small), digits);
    return digits ? fromDigits(sign, trim(digits)) : fromSafeInteger(rest);
  }
  const y = paddedMagnitude(b);
  if (compare(x, y) < 0) return wantsQuotient ? ZERO : a;
  return fromDigits(sign, divideDigits(x, y, wantsQuotient));
}

export function divide(a: Integer, b: Integer): Integer {
  return divideOrReduce(a, b, true);
}

export function remainder(a: Integer, b: Integer): Integer {
  return divideOrReduce(a, b, false);
}
