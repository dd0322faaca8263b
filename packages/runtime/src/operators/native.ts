import { parse, toString, type Integer } from "../integer";

function findNativeBigInt(): BigIntConstructor | undefined {
  // A polyfill may define the global without the primitive type behind it.
  return typeof BigInt === "function" && typeof BigInt(0) === "bigint" ? BigInt : undefined;
}

/** The engine's own BigInt function. Where there is one, compiled code computes with it. */
export const NativeBigInt: BigIntConstructor | undefined = /*#__PURE__*/ findNativeBigInt();

// Values of the JSBI drop-in are emulated on every engine, so the two kinds can meet.

export function toNative(value: Integer): bigint {
  if (!value.digits) return NativeBigInt!(value.small);
  const negative = value.small < 0;
  const magnitude = NativeBigInt!("0x" + toString(value, 16).slice(+negative));
  return negative ? -magnitude : magnitude;
}

export function fromNative(value: bigint): Integer {
  return parse(String(value))!;
}
