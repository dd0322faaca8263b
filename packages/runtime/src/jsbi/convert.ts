// Operands of the drop-in where it computes on digit arrays.
import { toBigInt } from "../builtins/convert";
import { fromSafeInteger, Integer, parse, ZERO } from "../integer";
import { fromNative } from "../operators/native";
import type { Operand } from "../operators/operand";

function fromOtherOperand(value: unknown): Integer {
  if (typeof value === "bigint") return fromNative(value);
  throw new TypeError("Expected a BigInt, got " + typeof value + ": use JSBI.BigInt");
}

export const guard = ZERO.guard;

/** Tests a field, which the engine is about to read anyway, and saves the walk of `instanceof`. */
export function operand(value: Operand): Integer {
  return value !== null && value !== undefined && value.guard === guard
    ? value
    : fromOtherOperand(value);
}

/** `JSBI.BigInt(value)` */
export function create(value: Operand): Integer {
  if (typeof value === "number" && (value | 0) === value) return fromSafeInteger(value);
  if (value instanceof Integer) return value;
  return (typeof value === "string" && parse(value)) || operand(toBigInt(value));
}
