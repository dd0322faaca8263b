// `Object(1n)`
import { Integer } from "../integer";
import { share } from "../integer/shared";
import { isEmulated } from "../operators/classify";
import { BOXED_VALUE } from "../operators/coerce";
import { NativeBigInt, toNative } from "../operators/native";
import { bigIntPrototype } from "../operators/objects";
import type { Operand } from "../operators/operand";
import { define, type Method } from "./define";
import { patch } from "./patch";

export function isBox(value: Operand): boolean {
  return typeof value === "object" && !!value && {}.hasOwnProperty.call(value, BOXED_VALUE);
}

const json = /*#__PURE__*/ share("json", () => ({ isWriting: false }));

/** Only JSON.stringify sees that a box has a toJSON, which hands it the bigint to refuse. */
export function unboxingWhileItRuns(stringify: Method): Method {
  return (value, replacer, space) => {
    const wasWriting = json.isWriting;
    json.isWriting = true;
    try {
      return stringify(value, replacer, space);
    } finally {
      json.isWriting = wasWriting;
    }
  };
}

/** `Object(value)` */
export function toObject(value?: unknown): Operand {
  if (typeof value !== "object" || !isEmulated(value)) return Object(value);
  if (NativeBigInt) return Object(toNative(value));
  patch(JSON, "stringify", unboxingWhileItRuns);
  const box = Object.create(bigIntPrototype);
  Object.defineProperty(box, BOXED_VALUE, { value });
  // Without the trap, uncompiled arithmetic would go on to toString, and compute with a Number.
  define(box, "valueOf", Integer.prototype.valueOf);
  return Object.defineProperty(box, "toJSON", {
    get: () => bigIntPrototype.toJSON || (json.isWriting ? () => value : undefined),
    set(toJSON) {
      // MuJS cannot turn an accessor into a value.
      delete box.toJSON;
      box.toJSON = toJSON;
    },
    configurable: true,
  });
}
