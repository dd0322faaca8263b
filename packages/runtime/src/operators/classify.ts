// What kind of value is this? The answers that differ because an emulated bigint is an object.
import { Integer, ZERO } from "../integer";
import { NativeBigInt } from "./native";
import type { Operand } from "./operand";

function isInstance(value: unknown): value is Integer {
  return value instanceof Integer;
}

function isInstanceOrRevoked(value: unknown): value is Integer {
  try {
    return value instanceof Integer;
  } catch {
    // A revoked Proxy.
  }
  return false;
}

/**
 * Whether a value is an emulated bigint. Never throws: `instanceof` does on a revoked Proxy, which
 * `===` and `typeof` accept. Engines older than Proxy cannot optimise a function with a `try`.
 */
export const isEmulated: (value: unknown) => value is Integer =
  typeof Proxy === "function" ? isInstanceOrRevoked : isInstance;

/** `typeof value === "bigint"` */
export function isBigInt(value: unknown): value is bigint {
  return typeof value === "object" ? isEmulated(value) : typeof value === "bigint";
}

/** `typeof value === "object"` */
export function isObjectType(value: unknown): boolean {
  if (typeof value !== "object") return false;
  return !isEmulated(value) && !(mayPolyfillSymbols && isPolyfilledSymbol(value));
}

/** `typeof value` */
export function typeOf(value: unknown): string {
  if (typeof value !== "object") return typeof value;
  if (isEmulated(value)) return "bigint";
  // Presets rewrite `typeof` to recognise polyfilled symbols, but no longer see the ones we took.
  return mayPolyfillSymbols && isPolyfilledSymbol(value) ? "symbol" : "object";
}

/** core-js also replaces the first native symbols, and may do so after the runtime has loaded. */
const mayPolyfillSymbols = typeof Symbol !== "function" || typeof Symbol.toPrimitive !== "symbol";

function isPolyfilledSymbol(value: object | null): boolean {
  return (
    typeof Symbol === "function" &&
    typeof Symbol.iterator !== "symbol" &&
    value !== null &&
    value.constructor === Symbol &&
    value !== Symbol.prototype
  );
}

/** The specification's "is an Object". */
export function isObject(value: unknown): boolean {
  return typeof value === "object"
    ? value !== null && isObjectType(value)
    : typeof value === "function";
}

/** Whether both are bigints of the kind that compiled code computes with on this engine. */
export const areBigInts: (a: unknown, b: unknown) => boolean = NativeBigInt
  ? (a, b) => typeof a === "bigint" && typeof b === "bigint"
  : (a, b) => a instanceof Integer && b instanceof Integer;

/** A value with the right truthiness: the emulated zero is an object, and so truthy. */
export function zeroToFalse(value: Operand): Operand {
  return value !== ZERO && value;
}

/** `Boolean(value)` */
export function toBoolean(value?: unknown): boolean {
  return !!value && value !== ZERO;
}
