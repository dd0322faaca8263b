// Pairs of operators on values of any type. The digit code need not build the value in between.
import { addAnd, multiplyAdd, multiplyAnd, multiplyRemainder, xorShifted } from "../integer";
import { shiftRight } from "./bigints";
import { ADD, AND, MOD, MUL, SHR, SUB, XOR } from "./binary";
import { areBigInts } from "./classify";
import { NativeBigInt } from "./native";
import type { Operand } from "./operand";

/** `(a * b) % modulus` */
export function MUL_MOD(a: Operand, b: Operand, modulus: Operand): Operand {
  if (!areBigInts(a, b) || !areBigInts(b, modulus)) return MOD(MUL(a, b), modulus);
  return NativeBigInt ? (a * b) % modulus : multiplyRemainder(a, b, modulus);
}

/** `(a * b) & mask` */
export function MUL_AND(a: Operand, b: Operand, mask: Operand): Operand {
  if (!areBigInts(a, b) || !areBigInts(b, mask)) return AND(MUL(a, b), mask);
  return NativeBigInt ? (a * b) & mask : multiplyAnd(a, b, mask);
}

/** `(a + b) & mask` */
export function ADD_AND(a: Operand, b: Operand, mask: Operand): Operand {
  if (!areBigInts(a, b) || !areBigInts(b, mask)) return AND(ADD(a, b), mask);
  return NativeBigInt ? (a + b) & mask : addAnd(a, b, mask);
}

/** `a ^ (b >> count)` */
export function XOR_SHR(a: Operand, b: Operand, count: Operand): Operand {
  if (!areBigInts(a, b) || !areBigInts(b, count)) return XOR(a, SHR(b, count));
  return NativeBigInt ? a ^ (b < 0 ? shiftRight(b, count) : b >> count) : xorShifted(a, b, count);
}

function areEmulated(a: Operand, b: Operand, c: Operand): boolean {
  return !NativeBigInt && areBigInts(a, b) && areBigInts(b, c);
}

/** `a * b + c` */
export function MUL_ADD(a: Operand, b: Operand, c: Operand): Operand {
  return areEmulated(a, b, c) ? multiplyAdd(a, b, c, 1) : ADD(MUL(a, b), c);
}

/** `c + a * b` */
export function ADD_MUL(c: Operand, a: Operand, b: Operand): Operand {
  return areEmulated(a, b, c) ? multiplyAdd(a, b, c, 1) : ADD(c, MUL(a, b));
}

/** `c - a * b` */
export function SUB_MUL(c: Operand, a: Operand, b: Operand): Operand {
  return areEmulated(a, b, c) ? multiplyAdd(a, b, c, -1) : SUB(c, MUL(a, b));
}
