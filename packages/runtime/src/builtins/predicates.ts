// Methods that test what a callback returns, and would take the emulated zero for true.
import { ZERO } from "../integer";
import { NativeBigInt } from "../operators/native";
import type { Operand } from "../operators/operand";
import type { Method } from "./define";
import { patch } from "./patch";

declare const Iterator: Operand;

const NAMES = ["filter", "find", "findIndex", "findLast", "findLastIndex", "some", "every"];

export function withFalsyZero(original: Method): Method {
  "use strict";
  return function (predicate, receiver) {
    if (typeof predicate !== "function") return original.call(this, predicate);
    return original.call(this, (value: unknown, index: number, list: unknown) => {
      // Iterator helpers pass no list, and take no receiver.
      const result =
        list === undefined ? predicate(value, index) : predicate.call(receiver, value, index, list);
      return result !== ZERO && result;
    });
  };
}

export function patchPredicates(prototype: object): void {
  for (let i = 0; i < NAMES.length; i++) patch(prototype, NAMES[i], withFalsyZero);
}

export function installPredicates(): void {
  if (NativeBigInt) return;
  patchPredicates(Array.prototype);
  if (typeof Iterator === "function" && Iterator.prototype) patchPredicates(Iterator.prototype);
  if (typeof Int8Array !== "function") return;
  const typedArrayPrototype = Object.getPrototypeOf(Int8Array.prototype);
  if (typedArrayPrototype !== Object.prototype) patchPredicates(typedArrayPrototype);
}
