// The methods are written out, and assigned by name: closures of one function share their type
// feedback, and a loop of computed assignments would turn the class into a slow dictionary.
import { define } from "../builtins/define";
import * as integer from "../integer";
import { Integer } from "../integer";
import { ADD } from "../operators/binary";
import { EQ, NE } from "../operators/equality";
import { NativeBigInt } from "../operators/native";
import { GE, GT, LE, LT } from "../operators/relational";
import { create, isValue, operand, width } from "./convert";
import { read, write } from "./data-view";
import { toDebugString } from "./debug-string";
import { defineNativeMethods } from "./native";
import type { Implementation, Statics } from "./types";

function JSBI(): never {
  throw new TypeError("JSBI is not a constructor: use JSBI.BigInt");
}

function isLess(x: unknown, y: unknown): boolean {
  return integer.isLess(operand(x), operand(y));
}

function defineEmulatedMethods(statics: Implementation): void {
  statics.prototype = Integer.prototype;

  statics.BigInt = create;
  statics.toNumber = (x) => integer.toNumber(operand(x));

  statics.unaryMinus = (x) => integer.negate(operand(x));
  statics.add = (x, y) => integer.add(operand(x), operand(y));
  statics.subtract = (x, y) => integer.subtract(operand(x), operand(y));
  statics.multiply = (x, y) => integer.multiply(operand(x), operand(y));
  statics.divide = (x, y) => integer.divide(operand(x), operand(y));
  statics.remainder = (x, y) => integer.remainder(operand(x), operand(y));
  statics.exponentiate = (x, y) => integer.exponentiate(operand(x), operand(y));

  statics.bitwiseNot = (x) => integer.bitwiseNot(operand(x));
  statics.bitwiseAnd = (x, y) => integer.bitwiseAnd(operand(x), operand(y));
  statics.bitwiseOr = (x, y) => integer.bitwiseOr(operand(x), operand(y));
  statics.bitwiseXor = (x, y) => integer.bitwiseXor(operand(x), operand(y));
  statics.leftShift = (x, y) => integer.shiftLeft(operand(x), operand(y));
  statics.signedRightShift = (x, y) => integer.shiftRight(operand(x), operand(y));
  statics.asIntN = (bits, x) => integer.asIntN(width(bits), operand(x));
  statics.asUintN = (bits, x) => integer.asUintN(width(bits), operand(x));

  // One test for both operands: on Node 4 each one by itself adds a fifth to a comparison.
  statics.lessThan = (x, y) => (isValue(x) && isValue(y) ? integer.isLess(x, y) : isLess(x, y));
  statics.lessThanOrEqual = (x, y) =>
    !(isValue(y) && isValue(x) ? integer.isLess(y, x) : isLess(y, x));
  statics.greaterThan = (x, y) => (isValue(y) && isValue(x) ? integer.isLess(y, x) : isLess(y, x));
  statics.greaterThanOrEqual = (x, y) =>
    !(isValue(x) && isValue(y) ? integer.isLess(x, y) : isLess(x, y));
  statics.equal = (x, y) => integer.equals(operand(x), operand(y));
  statics.notEqual = (x, y) => !integer.equals(operand(x), operand(y));
}

export function createClass(): Statics {
  const statics = JSBI as unknown as Implementation;
  (NativeBigInt ? defineNativeMethods : defineEmulatedMethods)(statics);
  define(statics.prototype, "toDebugString", toDebugString);

  statics.unsignedRightShift = () => {
    throw new TypeError("BigInts have no unsigned right shift, use >> instead");
  };
  statics.ADD = ADD;
  statics.LT = LT;
  statics.LE = LE;
  statics.GT = GT;
  statics.GE = GE;
  statics.EQ = EQ;
  statics.NE = NE;

  statics.DataViewGetBigInt64 = (view, offset, little) => read(view, offset, !!little, true);
  statics.DataViewGetBigUint64 = (view, offset, little) => read(view, offset, !!little, false);
  statics.DataViewSetBigInt64 = statics.DataViewSetBigUint64 = (view, offset, value, little) =>
    write(view, offset, !!little, statics.asIntN(64, value));
  return statics as unknown as Statics;
}
