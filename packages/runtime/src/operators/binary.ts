// Binary operators on values of any type. They are written out one by one, and not made by a
// factory, because closures of one function share their type feedback.
import { Integer } from "../integer";
import * as bigints from "./bigints";
import { areBigInts } from "./classify";
import { concatenable, toNumeric, toPrimitive } from "./coerce";
import type { Operand } from "./operand";

function coerceAndRetry(a: Operand, b: Operand, operator: typeof ADD): Operand {
  a = toNumeric(a);
  b = toNumeric(b);
  if (typeof a !== typeof b) {
    throw new TypeError("Cannot mix BigInt and other types, use explicit conversions");
  }
  return operator(a, b);
}

function addOrConcatenate(a: Operand, b: Operand): Operand {
  if (typeof a === "string" && typeof b === "string") return a + b;
  a = toPrimitive(a, "default");
  b = toPrimitive(b, "default");
  if (typeof a === "string" || typeof b === "string") return concatenable(a) + concatenable(b);
  return a instanceof Integer || b instanceof Integer ? coerceAndRetry(a, b, ADD) : a + b;
}

export function ADD(a: Operand, b: Operand): Operand {
  if (typeof a === "number" && typeof b === "number") return a + b;
  return areBigInts(a, b) ? bigints.add(a, b) : addOrConcatenate(a, b);
}

export function SUB(a: Operand, b: Operand): Operand {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return areBigInts(a, b) ? bigints.subtract(a, b) : coerceAndRetry(a, b, SUB);
}

export function MUL(a: Operand, b: Operand): Operand {
  if (typeof a === "number" && typeof b === "number") return a * b;
  return areBigInts(a, b) ? bigints.multiply(a, b) : coerceAndRetry(a, b, MUL);
}

export function DIV(a: Operand, b: Operand): Operand {
  if (typeof a === "number" && typeof b === "number") return a / b;
  return areBigInts(a, b) ? bigints.divide(a, b) : coerceAndRetry(a, b, DIV);
}

export function MOD(a: Operand, b: Operand): Operand {
  if (typeof a === "number" && typeof b === "number") return a % b;
  return areBigInts(a, b) ? bigints.remainder(a, b) : coerceAndRetry(a, b, MOD);
}

export function POW(a: Operand, b: Operand): Operand {
  if (typeof a === "number" && typeof b === "number") return Math.pow(a, b);
  return areBigInts(a, b) ? bigints.exponentiate(a, b) : coerceAndRetry(a, b, POW);
}

export function AND(a: Operand, b: Operand): Operand {
  if (typeof a === "number" && typeof b === "number") return a & b;
  return areBigInts(a, b) ? bigints.bitwiseAnd(a, b) : coerceAndRetry(a, b, AND);
}

export function OR(a: Operand, b: Operand): Operand {
  if (typeof a === "number" && typeof b === "number") return a | b;
  return areBigInts(a, b) ? bigints.bitwiseOr(a, b) : coerceAndRetry(a, b, OR);
}

export function XOR(a: Operand, b: Operand): Operand {
  if (typeof a === "number" && typeof b === "number") return a ^ b;
  return areBigInts(a, b) ? bigints.bitwiseXor(a, b) : coerceAndRetry(a, b, XOR);
}

export function SHL(a: Operand, b: Operand): Operand {
  if (typeof a === "number" && typeof b === "number") return a << b;
  return areBigInts(a, b) ? bigints.shiftLeft(a, b) : coerceAndRetry(a, b, SHL);
}

export function SHR(a: Operand, b: Operand): Operand {
  if (typeof a === "number" && typeof b === "number") return a >> b;
  return areBigInts(a, b) ? bigints.shiftRight(a, b) : coerceAndRetry(a, b, SHR);
}

export function USHR(a: Operand, b: Operand): number {
  if (typeof a === "number" && typeof b === "number") return a >>> b;
  if (areBigInts(a, b)) throw new TypeError("BigInts have no unsigned right shift, use >> instead");
  return coerceAndRetry(a, b, USHR);
}
