// Unary operators on values of any type.
import * as bigints from "./bigints";
import { areBigInts } from "./classify";
import { toNumeric } from "./coerce";
import { literal } from "./literal";
import type { Operand } from "./operand";

const one = /*#__PURE__*/ literal(1);

export function NEG(a: Operand): Operand {
  if (typeof a === "number") return -a;
  return areBigInts(a, a) ? bigints.negate(a) : NEG(toNumeric(a));
}

export function NOT(a: Operand): Operand {
  if (typeof a === "number") return ~a;
  return areBigInts(a, a) ? bigints.bitwiseNot(a) : NOT(toNumeric(a));
}

/** The value that `++` stores. */
export function INC(a: Operand): Operand {
  if (typeof a === "number") return a + 1;
  return areBigInts(a, a) ? bigints.add(a, one) : INC(toNumeric(a));
}

/** The value that `--` stores. */
export function DEC(a: Operand): Operand {
  if (typeof a === "number") return a - 1;
  return areBigInts(a, a) ? bigints.subtract(a, one) : DEC(toNumeric(a));
}

export function POS(a: Operand): number {
  a = toNumeric(a);
  if (typeof a !== "number") throw new TypeError("Cannot convert a BigInt value to a number");
  return a;
}
