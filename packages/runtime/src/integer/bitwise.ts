// &, | and ^ in two's complement.
import { combine, truncate } from "../digits/bitwise";
import { AND, BITS, OR, XOR } from "../digits/constants";
import { trim } from "../digits/digit";
import { fromDigits, fromSafeInteger, fromTriple, paddedMagnitude } from "./construct";
import { FIRST, isShortNatural, lowDigits, SECOND } from "./low-digits";
import type { Integer } from "./value";

function areWords(a: Integer, b: Integer): boolean {
  return (
    a.digits === null && b.digits === null && (a.small | 0) === a.small && (b.small | 0) === b.small
  );
}

function combineLarge(a: Integer, operator: number, b: Integer): Integer {
  let x = paddedMagnitude(a);
  let y = paddedMagnitude(b);
  const isANegative = a.small < 0;
  const isBNegative = b.small < 0;
  if (isANegative || isBNegative) {
    // One digit more than either has holds the sign. A mask needs only its own length.
    const mask = operator === AND && (isANegative ? !isBNegative && y : x);
    const bits = (mask ? mask.length : Math.max(x.length, y.length) + 1) * BITS;
    x = truncate(x, isANegative ? -1 : 1, bits);
    y = truncate(y, isBNegative ? -1 : 1, bits);
    if (!mask && (operator !== XOR || isANegative !== isBNegative))
      return fromDigits(-1, trim(truncate(combine(x, operator, y), -1, bits)));
  }
  return fromDigits(1, x.length < y.length ? combine(y, operator, x) : combine(x, operator, y));
}

export function bitwiseAnd(a: Integer, b: Integer): Integer {
  if (areWords(a, b)) {
    const word = a.small & b.small;
    return fromSafeInteger(word);
  }
  if (!isShortNatural(b) && !isShortNatural(a)) return combineLarge(a, AND, b);
  const x = lowDigits(a, FIRST);
  const y = lowDigits(b, SECOND);
  return fromTriple(1, x[0] & y[0], x[1] & y[1], x[2] & y[2]);
}

export function bitwiseOr(a: Integer, b: Integer): Integer {
  if (areWords(a, b)) {
    const word = a.small | b.small;
    return fromSafeInteger(word);
  }
  if (!isShortNatural(b) || !isShortNatural(a)) return combineLarge(a, OR, b);
  const x = lowDigits(a, FIRST);
  const y = lowDigits(b, SECOND);
  return fromTriple(1, x[0] | y[0], x[1] | y[1], x[2] | y[2]);
}

export function bitwiseXor(a: Integer, b: Integer): Integer {
  if (areWords(a, b)) {
    const word = a.small ^ b.small;
    return fromSafeInteger(word);
  }
  if (!isShortNatural(b) || !isShortNatural(a)) return combineLarge(a, XOR, b);
  const x = lowDigits(a, FIRST);
  const y = lowDigits(b, SECOND);
  return fromTriple(1, x[0] ^ y[0], x[1] ^ y[1], x[2] ^ y[2]);
}
