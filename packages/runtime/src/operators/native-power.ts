import { KEPT_POWERS } from "../digits/constants";
import { literal } from "./literal";

/** V8's limit, the largest of any engine. */
const MAX_BITS = 1073741824;

const one = /*#__PURE__*/ literal(1);

const powersOfTen: bigint[] = [];

/** From the top bit of the exponent down, so that one factor is always the short base. */
function power(base: bigint, count: number): bigint {
  if (count === 1) return base;
  const root = power(base, count >> 1);
  return count & 1 ? root * root * base : root * root;
}

/** `base ** exponent` on native bigints, without the operator, which ES5 cannot parse. */
export function nativePower(base: bigint, exponent: bigint): bigint {
  const approximate = Number(base);
  const count = Number(exponent);
  if (count < 0) throw new RangeError("Exponent must be non-negative");
  if (count === 0) return one;
  if (approximate === 10 && count < KEPT_POWERS)
    return powersOfTen[count] || (powersOfTen[count] = power(base, count));
  const magnitude = Math.abs(approximate);
  if (magnitude <= 1) return exponent & one ? base : base * base;
  // A lower bound of the result's size: fail now, and not after minutes of squaring.
  if (count > 1e6 && (Math.min(Math.log(magnitude) / Math.LN2, 1024) - 1e-9) * count > MAX_BITS)
    throw new RangeError("Maximum BigInt size exceeded");
  return approximate === 2 ? one << exponent : power(base, count);
}
