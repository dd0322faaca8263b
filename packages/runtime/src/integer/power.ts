import { trailingZeros } from "../digits/shift";
import { checkSize, fromSafeInteger, magnitude, ONE } from "./construct";
import { multiply } from "./multiply";
import { toNumber } from "./number";
import { shiftLeft, shiftLeftBy, shiftRightBy } from "./shift";
import type { Integer } from "./value";
import { magnitudeBits } from "./wrap";

/** From the top bit of the exponent down, so that one factor is always the short base. */
function power(base: Integer, count: number): Integer {
  if (count === 1) return base;
  const root = power(base, count >> 1);
  const square = multiply(root, root);
  return count & 1 ? multiply(square, base) : square;
}

/** A lower bound of the logarithm to base 2, within a thousandth. */
function logarithm(x: Integer): number {
  const bits = magnitudeBits(x);
  return bits > 1000 ? bits - 1 : Math.log(Math.abs(toNumber(x))) / Math.LN2 - 1e-9;
}

export function exponentiate(base: Integer, exponent: Integer): Integer {
  if (exponent.small < 0) throw new RangeError("Exponent must be non-negative");
  if (exponent.small === 0) return ONE;
  if (base.digits === null && Math.abs(base.small) <= 1) {
    return magnitude(exponent)[0] & 1 ? base : fromSafeInteger(Math.abs(base.small));
  }
  if (base.small === 2) return shiftLeft(ONE, exponent);
  const count = toNumber(exponent);
  if (count < (base.digits === null ? 64 : 3)) return power(base, count);
  checkSize(logarithm(base) * count);
  // Factors of two are a shift: all the work for 256 ** n, a third of the length for 10 ** n.
  const twos = trailingZeros(magnitude(base));
  return shiftLeftBy(power(shiftRightBy(base, twos), count), twos * count);
}
