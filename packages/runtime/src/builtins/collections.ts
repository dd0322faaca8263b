// Map and Set compare objects by identity. So each collection that meets a bigint gets an index
// from a value to the one instance that stands for it there. The entries stay in the collection,
// in order, and iteration needs no patch.
import { collectionKey, type Integer } from "../integer";
import { share } from "../integer/shared";
import { isEmulated } from "../operators/classify";
import { NativeBigInt } from "../operators/native";
import type { Operand } from "../operators/operand";
import type { Method } from "./define";
import { patch } from "./patch";
import { createSlot, type Slot } from "./slot";

type Id = string | number;

interface KeyIndex {
  get(id: Id): Integer | undefined;
  set(id: Id, key: Integer): unknown;
  delete(id: Id): unknown;
}

/** A Map is several times faster than an object here, but a polyfill may have brought only Set. */
export function createIndex(): KeyIndex {
  if (typeof Map === "function") return new Map<Id, Integer>();
  const keys: Record<Id, Integer> = Object.create(null);
  return {
    get: (id) => keys[id],
    set: (id, key) => (keys[id] = key),
    delete: (id) => delete keys[id],
  };
}

/** The instance that stands for this value in the index: `key` itself, if it is the first. */
export function intern(index: KeyIndex, key: Integer): Integer {
  const id = collectionKey(key);
  const known = index.get(id);
  if (!known) index.set(id, key);
  return known || key;
}

let indexes: Slot<KeyIndex>;

/** The collection's index. It may have been filled before the patch, even with equal keys. */
export function keyIndex(collection: Operand, prototype: Operand): KeyIndex {
  const known = indexes.get(collection);
  if (known) return known;
  const index = createIndex();
  const repeated: Operand[][] = [];
  prototype.forEach.call(collection, (value: unknown, key: unknown) => {
    if (isEmulated(key) && intern(index, key) !== key) repeated.push([key, value]);
  });
  // The patched methods must see these instances as they are, hence an index of nothing.
  repeated.forEach((entry) => {
    indexes.set(collection, createIndex());
    prototype.delete.call(collection, entry[0]);
    indexes.set(collection, index);
    if (prototype.set) prototype.set.call(collection, entry[0], entry[1]);
  });
  indexes.set(collection, index);
  return index;
}

export function patchCollection(prototype: Operand): void {
  indexes = share("keyIndexes", () => createSlot<KeyIndex>("__bigintKeys__"));

  function lookUp(original: Method): Method {
    return function (key) {
      if (typeof key === "object" && isEmulated(key)) {
        key = keyIndex(this, prototype).get(collectionKey(key)) || key;
      }
      return original.call(this, key);
    };
  }

  function insert(original: Method): Method {
    return function (key, value) {
      if (typeof key === "object" && isEmulated(key)) {
        key = intern(keyIndex(this, prototype), key);
      }
      return original.call(this, key, value);
    };
  }

  patch(prototype, "has", lookUp);
  patch(prototype, "get", lookUp);
  patch(prototype, "add", insert);
  patch(prototype, "set", insert);
  patch(prototype, "getOrInsert", insert);
  patch(prototype, "getOrInsertComputed", (original) => {
    return function (key, compute) {
      if (!isEmulated(key) || typeof compute !== "function")
        return original.call(this, key, compute);
      // The callback may throw, or change the map.
      if (!prototype.has.call(this, key)) prototype.set.call(this, key, compute(key));
      return prototype.get.call(this, key);
    };
  });
  patch(prototype, "delete", (original) => {
    return function (key) {
      if (typeof key === "object" && isEmulated(key)) {
        const index = keyIndex(this, prototype);
        const id = collectionKey(key);
        key = index.get(id) || key;
        index.delete(id);
      }
      return original.call(this, key);
    };
  });
  patch(prototype, "clear", (original) => {
    return function () {
      original.call(this);
      if (indexes.get(this)) indexes.set(this, undefined);
    };
  });
}

export function installCollections(): void {
  if (NativeBigInt) return;
  if (typeof Map === "function") patchCollection(Map.prototype);
  if (typeof Set === "function") patchCollection(Set.prototype);
}
