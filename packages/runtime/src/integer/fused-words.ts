// Pairs of operators on values of up to 72 bits, as hashes use them, with no value in between.
import { BITS, INVERSE_BASE, MASK } from "../digits/constants";
import { add } from "./add";
import { bitwiseAnd, bitwiseXor } from "./bitwise";
import { fromTriple } from "./construct";
import { digitMask, FIRST, isShortNatural, lowDigits, SECOND } from "./low-digits";
import { multiply } from "./multiply";
import { shiftRight } from "./shift";
import type { Integer } from "./value";
import { asUintN } from "./wrap";

/** The lowest three digits of a product depend on the lowest three of its factors alone. */
function maskedProduct(
  a: Integer,
  b: Integer,
  mask0: number,
  mask1: number,
  mask2: number,
): Integer {
  const x = lowDigits(a, FIRST);
  const y = lowDigits(b, SECOND);
  const column0 = x[0] * y[0];
  const column1 = x[0] * y[1] + x[1] * y[0] + ((column0 * INVERSE_BASE) | 0);
  const column2 = x[0] * y[2] + x[1] * y[1] + x[2] * y[0] + ((column1 * INVERSE_BASE) | 0);
  return fromTriple(1, column0 & mask0, column1 & mask1, column2 & mask2);
}

/** `BigInt.asUintN(bits, a * b)` */
export function multiplyAsUintN(bits: number, a: Integer, b: Integer): Integer {
  if (bits > 3 * BITS) return asUintN(bits, multiply(a, b));
  return maskedProduct(a, b, digitMask(bits), digitMask(bits - BITS), digitMask(bits - 2 * BITS));
}

/** `(a * b) & mask` */
export function multiplyAnd(a: Integer, b: Integer, mask: Integer): Integer {
  if (!isShortNatural(mask)) return bitwiseAnd(multiply(a, b), mask);
  const low = lowDigits(mask, FIRST);
  return maskedProduct(a, b, low[0], low[1], low[2]);
}

function maskedSum(a: Integer, b: Integer, mask0: number, mask1: number, mask2: number): Integer {
  const x = lowDigits(a, FIRST);
  const y = lowDigits(b, SECOND);
  const column0 = x[0] + y[0];
  const column1 = x[1] + y[1] + (column0 >> BITS);
  const column2 = x[2] + y[2] + (column1 >> BITS);
  return fromTriple(1, column0 & mask0, column1 & mask1, column2 & mask2);
}

/** `BigInt.asUintN(bits, a + b)` */
export function addAsUintN(bits: number, a: Integer, b: Integer): Integer {
  if (bits > 3 * BITS) return asUintN(bits, add(a, b));
  return maskedSum(a, b, digitMask(bits), digitMask(bits - BITS), digitMask(bits - 2 * BITS));
}

/** `(a + b) & mask` */
export function addAnd(a: Integer, b: Integer, mask: Integer): Integer {
  if (!isShortNatural(mask)) return bitwiseAnd(add(a, b), mask);
  const low = lowDigits(mask, FIRST);
  return maskedSum(a, b, low[0], low[1], low[2]);
}

/** `a ^ (b >> count)` */
export function xorShifted(a: Integer, b: Integer, count: Integer): Integer {
  const isShortCount = count.digits === null && count.small >= 0 && count.small < 3 * BITS;
  if (!isShortCount || !isShortNatural(a) || !isShortNatural(b))
    return bitwiseXor(a, shiftRight(b, count));
  const x = lowDigits(a, FIRST);
  const y = lowDigits(b, SECOND);
  const n = count.small | 0;
  const whole = n >= 2 * BITS ? 2 : n >= BITS ? 1 : 0;
  const bits = n - whole * BITS;
  const d1 = whole < 2 ? y[whole + 1] : 0;
  const d2 = whole < 1 ? y[2] : 0;
  return fromTriple(
    1,
    x[0] ^ ((y[whole] >> bits) | ((d1 << (BITS - bits)) & MASK)),
    x[1] ^ ((d1 >> bits) | ((d2 << (BITS - bits)) & MASK)),
    x[2] ^ (d2 >> bits),
  );
}
