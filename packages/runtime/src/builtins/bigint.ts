// The BigInt function as a value, and its two static methods.
import * as integer from "../integer";
import { share } from "../integer/shared";
import { NativeBigInt } from "../operators/native";
import type { Operand } from "../operators/operand";
import { requireBigInt } from "./convert";
import { defineMethod } from "./define";
import { MendedBigInt } from "./native-wrap";
import { toIndex } from "./numbers";
import "./prototype";

/** `BigInt.asIntN(bits, value)` */
export function asIntN(bits: Operand, value: Operand): bigint {
  bits = toIndex(bits);
  if (NativeBigInt) {
    return NativeBigInt.asIntN(bits, typeof value === "bigint" ? value : requireBigInt(value));
  }
  if (!(value instanceof integer.Integer)) value = requireBigInt(value);
  return integer.asIntN(bits, value) as Operand;
}

/** `BigInt.asUintN(bits, value)` */
export function asUintN(bits: Operand, value: Operand): bigint {
  bits = toIndex(bits);
  if (MendedBigInt) {
    return MendedBigInt.asUintN(bits, typeof value === "bigint" ? value : requireBigInt(value));
  }
  if (!(value instanceof integer.Integer)) value = requireBigInt(value);
  return integer.asUintN(bits, value) as Operand;
}

function completeBigInt(): BigIntConstructor {
  // prototype.ts has shared the bare function, so that bundles without it stay small.
  const emulated = share<Operand>("prototype", Object);
  defineMethod(emulated, "asUintN", 2, asUintN);
  defineMethod(emulated, "asIntN", 2, asIntN);
  return emulated;
}

export const bigIntFunction: BigIntConstructor =
  MendedBigInt || /*#__PURE__*/ share("BigInt", completeBigInt);
