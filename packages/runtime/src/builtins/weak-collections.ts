import { NativeBigInt } from "../operators/native";
import { requireObject } from "../operators/objects";
import type { Method } from "./define";
import { patch } from "./patch";

function refuseBigIntKeys(original: Method): Method {
  return function (key, value) {
    return original.call(this, requireObject(key), value);
  };
}

/** A bigint is no weak key. As none gets in, `has`, `get` and `delete` are right as they are. */
export function patchWeakCollection(prototype: object): void {
  patch(prototype, "add", refuseBigIntKeys);
  patch(prototype, "set", refuseBigIntKeys);
  patch(prototype, "getOrInsert", refuseBigIntKeys);
  patch(prototype, "getOrInsertComputed", refuseBigIntKeys);
}

export function installWeakCollections(): void {
  if (NativeBigInt) return;
  if (typeof WeakSet === "function") patchWeakCollection(WeakSet.prototype);
  if (typeof WeakMap === "function") patchWeakCollection(WeakMap.prototype);
}
