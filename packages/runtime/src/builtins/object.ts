import { toString, ZERO } from "../integer";
import { isEmulated } from "../operators/classify";
import { isEmulatedAndEqual } from "../operators/equality";
import { NativeBigInt } from "../operators/native";
import { isBox } from "./box";
import type { Method } from "./define";
import { findShared } from "./optional";
import { patch } from "./patch";

/**
 * For an argument that the engine only tests for being an object, or uses as a property key: a real
 * primitive with the digits of the bigint.
 */
export function asPrimitive(value: unknown): unknown {
  if (typeof value !== "object" || !isEmulated(value)) return value;
  return value.digits ? toString(value, 10) : value.small;
}

export function comparingBigInts(is: Method): Method {
  return (a, b) => is(a, b) || isEmulatedAndEqual(a, b);
}

export function installObjectIs(): void {
  if (!NativeBigInt) patch(Object, "is", comparingBigInts);
}

/** For engines that do not know Symbol.toStringTag. */
export function installObjectToString(): void {
  "use strict";
  const tag = "[object BigInt]";
  if (NativeBigInt || Object.prototype.toString.call(ZERO) === tag) return;
  patch(Object.prototype, "toString", (original) => {
    return function () {
      const text = original.call(this);
      if (text !== "[object Object]") return text;
      if (isEmulated(this) || isBox(this)) return tag;
      const arrays = findShared("storages");
      const storage = arrays && arrays.get(this);
      return storage ? `[object Big${storage.signed ? "I" : "Ui"}nt64Array]` : text;
    };
  });
}
