import { parse, toString, type Integer } from "../integer";

function findNativeBigInt(): BigIntConstructor | undefined {
  // A polyfill may define the global without the primitive type behind it. Hermes 0.12 has the
  // type, but takes the 64th bit for a sign. Its shifts are wrong too, so it is not worth mending.
  return typeof BigInt === "function" && typeof BigInt(0) === "bigint" && Number(BigInt(1e19)) > 0
    ? BigInt
    : undefined;
}

/** The engine's own BigInt function, if it is sound. Then every bigint is a native one. */
export const NativeBigInt: BigIntConstructor | undefined = /*#__PURE__*/ findNativeBigInt();

/** For a value from an older copy of the JSBI drop-in, which emulated on every engine. */
export function toNative(value: Integer): bigint {
  // The test is for `anybigint check`, which cannot see that of the callers.
  return typeof BigInt === "function" ? BigInt(toString(value, 10)) : (value as never);
}

/** For a value from uncompiled code, on an engine whose BigInt is not sound. */
export function fromNative(value: bigint): Integer {
  return parse(String(value))!;
}
