import { add as addDigits } from "../digits/add";
import { BITS, MASK, MAX_SAFE } from "../digits/constants";
import { compare } from "../digits/digit";
import { fromDigits, fromSafeInteger, fromTriple, ONE, paddedMagnitude, signOf } from "./construct";
import { createValue, type Integer } from "./value";

/** `a + b` with the given sign in place of that of `b`. */
function addLarge(a: Integer, b: Integer, signOfB: number): Integer {
  let x = paddedMagnitude(a);
  let y = paddedMagnitude(b);
  let sign = signOf(a);
  const isSum = sign === signOfB;
  const length = x.length;
  const excess = length - y.length;
  if (
    excess < 0 ||
    (!isSum && excess === 0 && (x[length - 1] - y[length - 1] || compare(x, y)) < 0)
  ) {
    const shorter = x;
    x = y;
    y = shorter;
    sign = signOfB;
  }
  if (length === 3 && excess === 0) {
    const d0 = isSum ? x[0] + y[0] : x[0] - y[0];
    const d1 = (isSum ? x[1] + y[1] : x[1] - y[1]) + (d0 >> BITS);
    const d2 = (isSum ? x[2] + y[2] : x[2] - y[2]) + (d1 >> BITS);
    if (d2 <= MASK) return fromTriple(sign, d0 & MASK, d1 & MASK, d2);
  }
  return fromDigits(sign, addDigits(x, y, isSum));
}

export function add(a: Integer, b: Integer): Integer {
  if (a.digits === null && b.digits === null) {
    const sum = a.small + b.small;
    if (sum <= MAX_SAFE && sum >= -MAX_SAFE) return fromSafeInteger(sum);
  }
  return addLarge(a, b, signOf(b));
}

export function subtract(a: Integer, b: Integer): Integer {
  if (a.digits === null && b.digits === null) {
    const difference = a.small - b.small;
    if (difference <= MAX_SAFE && difference >= -MAX_SAFE) return fromSafeInteger(difference);
  }
  return addLarge(a, b, b.small < 0 ? 1 : -1);
}

export function negate(x: Integer): Integer {
  return x.small === 0 ? x : createValue(-x.small, x.digits);
}

export function bitwiseNot(x: Integer): Integer {
  return subtract(negate(x), ONE);
}
