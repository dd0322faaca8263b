// The specification's conversions to a bigint.
import { fromNumber, fromSafeInteger, Integer, parse } from "../integer";
import { areBigInts } from "../operators/classify";
import { toPrimitive } from "../operators/coerce";
import { NativeBigInt } from "../operators/native";
import type { Operand } from "../operators/operand";

function refuse(value: unknown, Kind: ErrorConstructor): never {
  throw new Kind("Cannot convert " + String(value) + " to a BigInt");
}

function fromText(text: string): Operand {
  return NativeBigInt ? NativeBigInt(text) : parse(text) || refuse(text, SyntaxError);
}

/** ToBigInt, which unlike `BigInt()` refuses a Number. */
export function requireBigInt(value: Operand): Operand {
  if (areBigInts(value, value)) return value;
  value = toPrimitive(value, "number");
  if (typeof value === "number") refuse(value, TypeError);
  if (NativeBigInt) return NativeBigInt(value);
  if (typeof value === "string") return fromText(value);
  if (typeof value === "boolean") return fromSafeInteger(+value);
  return value instanceof Integer ? value : refuse(value, TypeError);
}

/** `BigInt(value)` */
export function toBigInt(value?: Operand): bigint {
  if (typeof value !== "number") {
    if (typeof value === "string") return fromText(value);
    if (areBigInts(value, value)) return value;
    value = toPrimitive(value, "number");
    if (typeof value !== "number") return requireBigInt(value);
  }
  if (NativeBigInt) return NativeBigInt(value);
  if ((value | 0) === value) return fromSafeInteger(value) as Operand;
  // The difference is NaN for an infinity.
  return value - Math.floor(value) === 0
    ? (fromNumber(value) as Operand)
    : refuse(value, RangeError);
}
