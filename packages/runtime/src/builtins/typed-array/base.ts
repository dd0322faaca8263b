// What BigInt64Array and BigUint64Array have in common: our stand-in for %TypedArray%.
import type { Operand } from "../../operators/operand";
import { requireBigInt } from "../convert";
import { builtIn, define, defineMethod, type Method } from "../define";
import { createWithLength, fillFrom, listFrom, requireFunction, wellKnownSymbol } from "./create";
import { defineReadingMethods } from "./reading";
import { anyStorageOf, measure, storageOf, storages, write, type Storage } from "./storage";
import { defineWritingMethods } from "./writing";

function defineGetter(target: object, key: PropertyKey | undefined, body: Method): void {
  if (!key) return;
  const get = builtIn("get " + String(key), 0, body);
  Object.defineProperty(target, key, { get, configurable: true });
}

function defineField(prototype: object, name: string, field: (storage: Storage) => unknown): void {
  defineGetter(prototype, name, function () {
    return field(anyStorageOf(this));
  });
}

/** Inherits from the engine's %TypedArray%.prototype, for `instanceof` and for added methods. */
export function createBasePrototype(): object {
  const prototype = Object.create(Object.getPrototypeOf(Int32Array.prototype));
  defineField(prototype, "buffer", (storage) => storage.buffer);
  defineField(prototype, "byteLength", (storage) => 8 * storage.length);
  defineField(prototype, "byteOffset", (storage) => (measure(storage) ? storage.byteOffset : 0));
  defineField(prototype, "length", (storage) => storage.length);
  defineReadingMethods(prototype);
  defineWritingMethods(prototype);
  return prototype;
}

/** Each member waits for its symbol, which a polyfill may bring after the runtime has loaded. */
export function defineSymbolMembers(Kind: Operand): void {
  const iterator = wellKnownSymbol("iterator");
  const species = wellKnownSymbol("species");
  const base = Object.getPrototypeOf(Kind.prototype);
  const lacks = (target: object, key?: symbol) => key && !{}.hasOwnProperty.call(target, key);
  if (lacks(Kind, species)) {
    defineGetter(Kind, species, function () {
      return this;
    });
  }
  if (lacks(base, iterator)) define(base, iterator!, base.values);
  if (!lacks(base, wellKnownSymbol("toStringTag"))) return;
  defineGetter(base, wellKnownSymbol("toStringTag"), function () {
    const storage = storages.get(this);
    return storage && (storage.signed ? "BigInt64Array" : "BigUint64Array");
  });
}

export function defineStatics(Kind: Operand): void {
  defineMethod(Kind, "from", 1, function (source, map, receiver) {
    requireFunction(this);
    if (map !== undefined) requireFunction(map);
    const { values, count } = listFrom(source);
    const result = createWithLength(this, count);
    const storage = storageOf(result);
    for (let i = 0; i < count; i++) {
      write(storage, i, requireBigInt(map ? map.call(receiver, values[i], i) : values[i]));
    }
    return result;
  });
  defineMethod(Kind, "of", 0, function () {
    return fillFrom(createWithLength(this, arguments.length), arguments, arguments.length);
  });
}
