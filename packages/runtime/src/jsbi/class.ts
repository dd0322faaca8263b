// The methods are written out, and assigned by name: closures of one function share their type
// feedback, and a loop of computed assignments would turn the class into a slow dictionary.
import { define } from "../builtins/define";
import { toIndex } from "../builtins/numbers";
import * as integer from "../integer";
import { Integer } from "../integer";
import { ADD } from "../operators/binary";
import { EQ, NE } from "../operators/equality";
import { NativeBigInt } from "../operators/native";
import type { Operand } from "../operators/operand";
import { GE, GT, LE, LT } from "../operators/relational";
import { create, guard, operand } from "./convert";
import { read, write } from "./data-view";
import { toDebugString } from "./debug-string";
import { defineNativeMethods } from "./native";
import type { Implementation, Statics } from "./types";

function JSBI(): never {
  throw new TypeError("JSBI is not a constructor: use JSBI.BigInt");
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
  statics.asIntN = (bits, x) => integer.asIntN(toIndex(bits), operand(x));
  statics.asUintN = (bits, x) => integer.asUintN(toIndex(bits), operand(x));

  // The converting call is off the main path: after it, Crankshaft forgets the shape of a value.
  statics.lessThan = (x: Operand, y: Operand) =>
    x != null && y != null && x.guard === guard && y.guard === guard
      ? integer.compare(x, y) < 0
      : integer.compare(operand(x), operand(y)) < 0;
  statics.lessThanOrEqual = (x: Operand, y: Operand) =>
    x != null && y != null && x.guard === guard && y.guard === guard
      ? integer.compare(x, y) <= 0
      : integer.compare(operand(x), operand(y)) <= 0;
  statics.greaterThan = (x: Operand, y: Operand) =>
    x != null && y != null && x.guard === guard && y.guard === guard
      ? integer.compare(x, y) > 0
      : integer.compare(operand(x), operand(y)) > 0;
  statics.greaterThanOrEqual = (x: Operand, y: Operand) =>
    x != null && y != null && x.guard === guard && y.guard === guard
      ? integer.compare(x, y) >= 0
      : integer.compare(operand(x), operand(y)) >= 0;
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
