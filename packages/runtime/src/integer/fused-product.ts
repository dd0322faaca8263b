// A product that the next operator takes at once, and that need not be built for it.
import { BASE, KARATSUBA_THRESHOLD } from "../digits/constants";
import { trim } from "../digits/digit";
import { divideSchoolbook } from "../digits/divide-schoolbook";
import { multiplyByDigitAndAdd, negateInPlace } from "../digits/multiply-add";
import { multiplySchoolbook } from "../digits/multiply-schoolbook";
import { add, subtract } from "./add";
import { fromDigits, fromSafeInteger, paddedMagnitude, signOf } from "./construct";
import { remainder } from "./divide";
import { multiply } from "./multiply";
import type { Integer } from "./value";

/** In two steps of 16 bits, each below 2^53: `a` and `modulus` are below 2^36, `b` below 2^32. */
function multiplyRemainderSafe(a: number, b: number, modulus: number): Integer {
  const x = Math.abs(a);
  const y = Math.abs(b);
  let rest = x * (y >>> 16);
  rest = (rest - Math.floor(rest / modulus) * modulus) * 0x10000 + x * (y & 0xffff);
  rest -= Math.floor(rest / modulus) * modulus;
  return fromSafeInteger(a < 0 === b < 0 ? rest : -rest);
}

/** `(a * b) % modulus` */
export function multiplyRemainder(a: Integer, b: Integer, modulus: Integer): Integer {
  const x = a.digits;
  const y = b.digits;
  const m = modulus.digits;
  if (
    x !== null &&
    y !== null &&
    m !== null &&
    m.length > 3 &&
    x.length < KARATSUBA_THRESHOLD &&
    y.length < KARATSUBA_THRESHOLD
  ) {
    const excess = x.length + y.length - m.length;
    if (excess >= 0) {
      // The product's columns are divided as they are, with no carries in between.
      const columns = multiplySchoolbook(x, y, BASE);
      columns[x.length + y.length] = 0;
      return fromDigits(signOf(a) * signOf(b), divideSchoolbook(columns, m, excess + 1, null));
    }
  }
  if (x === null && y === null && m === null) {
    const n = Math.abs(modulus.small);
    if (
      n > 0 &&
      n < 0x1000000000 &&
      Math.abs(a.small) < 0x1000000000 &&
      Math.abs(b.small) < 0x100000000
    )
      return multiplyRemainderSafe(a.small, b.small, n);
  }
  return remainder(multiply(a, b), modulus);
}

/** `direction * a * b + c`, for a direction of 1 or -1. */
export function multiplyAdd(a: Integer, b: Integer, c: Integer, direction: number): Integer {
  const x = a.digits;
  if (x === null && b.digits !== null) return multiplyAdd(b, a, c, direction);
  const digit = Math.abs(b.small);
  if (x !== null && b.digits === null && digit < BASE) {
    const z = paddedMagnitude(c);
    if (z.length <= x.length + 1) {
      const sign = signOf(c);
      const sum = multiplyByDigitAndAdd(x, digit, z, sign === direction * signOf(a) * signOf(b));
      const isReversed = sum[x.length] < 0;
      return fromDigits(isReversed ? -sign : sign, trim(isReversed ? negateInPlace(sum) : sum));
    }
  }
  return (direction > 0 ? add : subtract)(c, multiply(a, b));
}
