import { BASE, BITS, MAX_BITS, MAX_SAFE } from "../digits/constants";
import { bitLength } from "../digits/digit";
import { multiply as multiplyDigits } from "../digits/multiply";
import { multiplyByDigit, multiplyShort } from "../digits/multiply-short";
import { checkSize, fromDigits, fromSafeInteger, paddedMagnitude, signOf } from "./construct";
import type { Integer } from "./value";

/** `a` is a safe integer only if `b` is one too. */
function multiplyLarge(a: Integer, b: Integer): Integer {
  const sign = signOf(a) * signOf(b);
  const x = paddedMagnitude(a);
  if (b.digits === null && b.small < BASE && b.small > -BASE)
    return fromDigits(sign, multiplyByDigit(x, Math.abs(b.small)));
  const y = paddedMagnitude(b);
  if (y.length === 3) return fromDigits(sign, multiplyShort(x, y));
  if (x.length + y.length > MAX_BITS / BITS) checkSize(bitLength(x) + bitLength(y) - 1);
  return fromDigits(sign, multiplyDigits(x, y, BASE));
}

export function multiply(a: Integer, b: Integer): Integer {
  if (a.digits === null) {
    if (b.digits !== null) return multiplyLarge(b, a);
    const product = a.small * b.small;
    if (product <= MAX_SAFE && product >= -MAX_SAFE) return fromSafeInteger(product);
  }
  return multiplyLarge(a, b);
}
