// Every value is made here, in its one representation.
import { triple } from "../digits/allocate";
import { BASE, BITS, MAX_BITS } from "../digits/constants";
import { bitLength, fromSafe, trim, type Digits } from "../digits/digit";
import { areDigits, invariant, isTrimmed } from "../digits/invariant";
import { createValue, ZERO, type Integer } from "./value";

export function checkSize(bits: number): void {
  if (bits > MAX_BITS) throw new RangeError("Maximum BigInt size exceeded");
}

export function fromSafeInteger(n: number): Integer {
  return n === 0 ? ZERO : createValue(n, null);
}

export const ONE: Integer = /*#__PURE__*/ fromSafeInteger(1);

/** 1 or -1. Zero counts as positive. */
export function signOf(x: Integer): number {
  return x.small < 0 ? -1 : 1;
}

/** Three digits or more: a safe integer gets leading zeros. */
export function paddedMagnitude(x: Integer): Digits {
  return x.digits === null ? fromSafe(x.small) : x.digits;
}

export function magnitude(x: Integer): Digits {
  return x.digits === null ? trim(fromSafe(x.small)) : x.digits;
}

/** The value of a sign and trimmed digits, which it keeps. */
export function fromDigits(sign: number, digits: Digits): Integer {
  invariant(areDigits(digits) && isTrimmed(digits), "a result is trimmed digits");
  let length = digits.length;
  if (length > 3 || (length === 3 && digits[2] >= 32)) {
    if (length > MAX_BITS / BITS) checkSize(bitLength(digits));
    return createValue(sign, digits);
  }
  let n = 0;
  while (length > 0) n = n * BASE + sign * digits[--length];
  return fromSafeInteger(n);
}

/** The same for three digits that may have leading zeros. */
export function fromTriple(sign: number, d0: number, d1: number, d2: number): Integer {
  invariant(areDigits([d0, d1, d2]), "a result is digits");
  if (d2 >= 32) {
    const digits = triple(d0, d1, d2);
    return createValue(sign, digits);
  }
  const n = sign * (d0 + (d1 + d2 * BASE) * BASE);
  return fromSafeInteger(n);
}
