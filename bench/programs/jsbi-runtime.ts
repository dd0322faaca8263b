// The helpers that the workloads' compiled code calls, over jsbi's arithmetic. It takes every
// short cut that these workloads allow, so that the comparison is of the arithmetic alone.
import JSBI from "jsbi";
import type { Operand } from "../../packages/runtime/src/operators/operand";

type Binary = (a: Operand, b: Operand) => Operand;
type Ternary = (a: Operand, b: Operand, c: Operand) => Operand;

/** Compiled code knows zero by its identity. A JSBI is an array of its digits. */
export const ZERO: JSBI = JSBI.BigInt(0);
const result = (value: Operand): JSBI => (value.length ? value : ZERO);

export const add: Binary = (a, b) => result(JSBI.add(a, b));
export const subtract: Binary = (a, b) => result(JSBI.subtract(a, b));
export const multiply: Binary = (a, b) => result(JSBI.multiply(a, b));
export const divide: Binary = (a, b) => result(JSBI.divide(a, b));
export const remainder: Binary = (a, b) => result(JSBI.remainder(a, b));
export const bitwiseAnd: Binary = (a, b) => result(JSBI.bitwiseAnd(a, b));
export const bitwiseOr: Binary = (a, b) => result(JSBI.bitwiseOr(a, b));
export const bitwiseXor: Binary = (a, b) => result(JSBI.bitwiseXor(a, b));
export const shiftLeft: Binary = (a, b) => result(JSBI.leftShift(a, b));
export const shiftRight: Binary = (a, b) => result(JSBI.signedRightShift(a, b));
export const asIntN: Binary = (a, b) => result(JSBI.asIntN(a, b));
export const asUintN: Binary = (a, b) => result(JSBI.asUintN(a, b));
export const bitwiseNot = (a: JSBI): JSBI => result(JSBI.bitwiseNot(a));
export const negate = JSBI.unaryMinus;

export const isBigInt = (value: unknown): value is JSBI => value instanceof JSBI;
export const toBigInt = (value: Operand): JSBI =>
  isBigInt(value) ? value : result(JSBI.BigInt(value));
export { toBigInt as literal, toBigInt as BigInt };

const one = JSBI.BigInt(1);
const ten = JSBI.BigInt(10);
const powersOfTen: JSBI[] = [];

export function exponentiate(base: JSBI, exponent: JSBI): JSBI {
  const n = JSBI.toNumber(exponent);
  if (n < 0 || n >= 200 || !JSBI.equal(base, ten)) return result(JSBI.exponentiate(base, exponent));
  return (powersOfTen[n] ||= JSBI.exponentiate(base, exponent));
}

const either = (a: unknown, b: unknown): boolean => isBigInt(a) || isBigInt(b);

export const concatenable = (value: Operand): Operand =>
  isBigInt(value) ? value.toString() : value;
export { concatenable as stringOperand };
export const ADD: Binary = (a, b) =>
  isBigInt(a) && isBigInt(b) ? add(a, b) : concatenable(a) + concatenable(b);
export const SUB: Binary = (a, b) => (isBigInt(a) ? subtract(a, b) : a - b);
export const MUL: Binary = (a, b) => (isBigInt(a) ? multiply(a, b) : a * b);
export const DIV: Binary = (a, b) => (isBigInt(a) ? divide(a, b) : a / b);
export const MOD: Binary = (a, b) => (isBigInt(a) ? remainder(a, b) : a % b);
export const POW: Binary = (a, b) => (isBigInt(a) ? exponentiate(a, b) : a ** b);
export const AND: Binary = (a, b) => (isBigInt(a) ? bitwiseAnd(a, b) : a & b);
export const OR: Binary = (a, b) => (isBigInt(a) ? bitwiseOr(a, b) : a | b);
export const XOR: Binary = (a, b) => (isBigInt(a) ? bitwiseXor(a, b) : a ^ b);
export const SHL: Binary = (a, b) => (isBigInt(a) ? shiftLeft(a, b) : a << b);
export const SHR: Binary = (a, b) => (isBigInt(a) ? shiftRight(a, b) : a >> b);
export const LT: Binary = (a, b) => (either(a, b) ? JSBI.LT(a, b) : a < b);
export const LE: Binary = (a, b) => (either(a, b) ? JSBI.LE(a, b) : a <= b);
export const GT: Binary = (a, b) => (either(a, b) ? JSBI.GT(a, b) : a > b);
export const GE: Binary = (a, b) => (either(a, b) ? JSBI.GE(a, b) : a >= b);
export const EQ: Binary = (a, b) => (either(a, b) ? JSBI.EQ(a, b) : a == b);
export const NE: Binary = (a, b) => !EQ(a, b);
export const SEQ: Binary = (a, b) => a === b || (isBigInt(a) && isBigInt(b) && JSBI.equal(a, b));
export const NEG = (a: Operand): Operand => (isBigInt(a) ? negate(a) : -a);
export const NOT = (a: Operand): Operand => (isBigInt(a) ? bitwiseNot(a) : ~a);
export const INC = (a: Operand): Operand => (isBigInt(a) ? add(a, one) : a + 1);
export const DEC = (a: Operand): Operand => (isBigInt(a) ? subtract(a, one) : a - 1);
export const MUL_MOD: Ternary = (a, b, c) => MOD(MUL(a, b), c);
export const MUL_AND: Ternary = (a, b, c) => AND(MUL(a, b), c);
export const MUL_ADD: Ternary = (a, b, c) => ADD(MUL(a, b), c);
export const ADD_MUL: Ternary = (a, b, c) => ADD(a, MUL(b, c));
export const SUB_MUL: Ternary = (a, b, c) => SUB(a, MUL(b, c));
export const ADD_AND: Ternary = (a, b, c) => AND(ADD(a, b), c);
export const XOR_SHR: Ternary = (a, b, c) => XOR(a, SHR(b, c));
export const MUL_UINTN: Ternary = (bits, a, b) => asUintN(bits, multiply(a, b));
export const ADD_UINTN: Ternary = (bits, a, b) => asUintN(bits, add(a, b));

export const toNumber = (value: Operand): number =>
  isBigInt(value) ? JSBI.toNumber(value) : Number(value);
export const toNumeric = (value: Operand): Operand => (isBigInt(value) ? value : +value);
export const typeOf = (value: unknown): string => (isBigInt(value) ? "bigint" : typeof value);
export const isObjectType = (value: unknown): boolean => typeOf(value) === "object";
export const matchCase: Binary = (value, label) => (SEQ(value, label) ? value : label);
export const zeroToFalse = (value: Operand): Operand => value !== ZERO && value;

export function installDataView(): void {
  const prototype: Operand = DataView.prototype;
  for (const name of ["BigInt64", "BigUint64"] as const) {
    prototype[`get${name}`] = function (this: DataView, offset: number, little: boolean) {
      return result(JSBI[`DataViewGet${name}`](this, offset, little));
    };
    prototype[`set${name}`] = function (
      this: DataView,
      offset: number,
      value: JSBI,
      little: boolean,
    ) {
      JSBI[`DataViewSet${name}`](this, offset, value, little);
    };
  }
}

// The rest never meets a bigint in these workloads.
export * from "@anybigint/runtime";
