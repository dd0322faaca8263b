// `Object(1n)`
import { Integer } from "../integer";
import { share } from "../integer/shared";
import { isEmulated } from "../operators/classify";
import { BOXED_VALUE } from "../operators/coerce";
import { NativeBigInt, toNative } from "../operators/native";
import { bigIntPrototype } from "../operators/objects";
import type { Operand } from "../operators/operand";
import { define } from "./define";

export function isBox(value: Operand): boolean {
  return typeof value === "object" && !!value && {}.hasOwnProperty.call(value, BOXED_VALUE);
}

/** Where a `valueOf` that is not called on the spot is read from, so that it is not the trap. */
export function ownerOfValueOf(value: Operand): Operand {
  const isTrapped = typeof value === "object" && (isEmulated(value) || isBox(value));
  return isTrapped ? bigIntPrototype : value;
}

/** `isWriting` is undefined as long as JSON.stringify is not patched, and so may be running. */
export const json = /*#__PURE__*/ share<{ isWriting?: boolean }>("json", Object);

/** `Object(value)` */
export function toObject(value?: unknown): Operand {
  if (typeof value !== "object" || !isEmulated(value)) return Object(value);
  if (NativeBigInt) return Object(toNative(value));
  const box = Object.create(bigIntPrototype);
  Object.defineProperty(box, BOXED_VALUE, { value });
  // Without the trap, uncompiled arithmetic would go on to toString, and compute with a Number.
  define(box, "valueOf", Integer.prototype.valueOf);
  // It hands JSON.stringify the bigint to refuse. Nobody else is meant to see it.
  return Object.defineProperty(box, "toJSON", {
    get: () => bigIntPrototype.toJSON || (json.isWriting === false ? undefined : () => value),
    set(toJSON) {
      // MuJS cannot turn an accessor into a value.
      delete box.toJSON;
      box.toJSON = toJSON;
    },
    configurable: true,
  });
}
