// Operands of the drop-in where it computes on digit arrays.
import { toBigInt } from "../builtins/convert";
import { toIndex } from "../builtins/numbers";
import { fromSafeInteger, Integer, parse } from "../integer";
import { fromNative } from "../operators/native";
import type { Operand } from "../operators/operand";

function fromOtherOperand(value: unknown): Integer {
  if (typeof value === "bigint") return fromNative(value);
  throw new TypeError("Expected a BigInt, got " + typeof value + ": use JSBI.BigInt");
}

/** Tests a field, which saves the walk of `instanceof`. A variable to compare with is slower too. */
export function isValue(value: Operand): value is Integer {
  return value !== null && value !== undefined && typeof value.guard === "function";
}

export function operand(value: Operand): Integer {
  return isValue(value) ? value : fromOtherOperand(value);
}

/** The first argument of `asIntN` and `asUintN`. */
export function width(bits: Operand): number {
  return typeof bits === "number" && bits >>> 0 === bits ? bits : toIndex(bits);
}

/** `JSBI.BigInt(value)` */
export function create(value: Operand): Integer {
  if (typeof value === "number" && (value | 0) === value) return fromSafeInteger(value);
  if (value instanceof Integer) return value;
  return (typeof value === "string" && parse(value)) || operand(toBigInt(value));
}
