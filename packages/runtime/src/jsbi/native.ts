// The drop-in over the engine's own bigints, so that its values are those of compiled code.
import { toBigInt } from "../builtins/convert";
import { define } from "../builtins/define";
import { MendedBigInt } from "../builtins/native-wrap";
import { toString } from "../integer";
import { exponentiate, shiftRight } from "../operators/bigints";
import { isBigInt } from "../operators/classify";
import { NativeBigInt } from "../operators/native";
import type { Operand } from "../operators/operand";
import { operand } from "./convert";
import type { Implementation } from "./types";

function checked(value: Operand): bigint {
  return typeof value === "bigint" ? value : NativeBigInt!(toString(operand(value), 10));
}

/** Defines the methods that differ between the two kinds of bigint. */
export function defineNativeMethods(statics: Implementation): void {
  statics.prototype = NativeBigInt!.prototype;
  define(statics, Symbol.hasInstance, isBigInt);

  statics.BigInt = toBigInt;
  statics.toNumber = (x) => Number(checked(x));

  statics.unaryMinus = (x) => -checked(x);
  statics.add = (x, y) => checked(x) + checked(y);
  statics.subtract = (x, y) => checked(x) - checked(y);
  statics.multiply = (x, y) => checked(x) * checked(y);
  statics.divide = (x, y) => checked(x) / checked(y);
  statics.remainder = (x, y) => checked(x) % checked(y);
  statics.exponentiate = (x, y) => exponentiate(checked(x), checked(y));

  statics.bitwiseNot = (x) => ~checked(x);
  statics.bitwiseAnd = (x, y) => checked(x) & checked(y);
  statics.bitwiseOr = (x, y) => checked(x) | checked(y);
  statics.bitwiseXor = (x, y) => checked(x) ^ checked(y);
  statics.leftShift = (x, y) => checked(x) << checked(y);
  statics.signedRightShift = (x, y) => shiftRight(checked(x), checked(y));
  statics.asIntN = (bits, x) => MendedBigInt!.asIntN(bits, checked(x));
  statics.asUintN = (bits, x) => MendedBigInt!.asUintN(bits, checked(x));

  statics.lessThan = (x, y) => checked(x) < checked(y);
  statics.lessThanOrEqual = (x, y) => checked(x) <= checked(y);
  statics.greaterThan = (x, y) => checked(x) > checked(y);
  statics.greaterThanOrEqual = (x, y) => checked(x) >= checked(y);
  statics.equal = (x, y) => checked(x) === checked(y);
  statics.notEqual = (x, y) => checked(x) !== checked(y);
}
