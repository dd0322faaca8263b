// Operators on values that are proven to be bigints. Each is chosen once, at load.
import * as integer from "../integer";
import { NativeBigInt } from "./native";
import { nativePower } from "./native-power";
import type { Operand } from "./operand";

type Unary = (a: Operand) => Operand;
type Binary = (a: Operand, b: Operand) => Operand;

export const add: Binary = NativeBigInt ? (a, b) => a + b : integer.add;
export const subtract: Binary = NativeBigInt ? (a, b) => a - b : integer.subtract;
export const multiply: Binary = NativeBigInt ? (a, b) => a * b : integer.multiply;
export const divide: Binary = NativeBigInt ? (a, b) => a / b : integer.divide;
export const remainder: Binary = NativeBigInt ? (a, b) => a % b : integer.remainder;
export const exponentiate: Binary = NativeBigInt ? nativePower : integer.exponentiateKeepingTens;
export const bitwiseAnd: Binary = NativeBigInt ? (a, b) => a & b : integer.bitwiseAnd;
export const bitwiseOr: Binary = NativeBigInt ? (a, b) => a | b : integer.bitwiseOr;
export const bitwiseXor: Binary = NativeBigInt ? (a, b) => a ^ b : integer.bitwiseXor;
export const shiftLeft: Binary = NativeBigInt ? (a, b) => a << b : integer.shiftLeft;
/** V8 before 8.7 may leave a digit uninitialised when it rounds a negative value down. */
export const shiftRight: Binary = NativeBigInt
  ? (a, b) => (a < 0 && b > 0 ? ~(~a >> b) : a >> b)
  : integer.shiftRight;
export const negate: Unary = NativeBigInt ? (a) => -a : integer.negate;
export const bitwiseNot: Unary = NativeBigInt ? (a) => ~a : integer.bitwiseNot;
