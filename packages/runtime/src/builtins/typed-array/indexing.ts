// `array[i]`: through a Proxy where there is one, and otherwise through an accessor per element.
import type { Operand } from "../../operators/operand";
import { requireBigInt } from "../convert";
import { anyStorageOf, measure, read, storages, write, type Storage } from "./storage";

/** An accessor takes tens of bytes and must be defined up front, so the length has a limit. */
const MAX_LENGTH_WITHOUT_PROXY = 0x40000;

const NOT_NUMERIC = -2;
const OUT_OF_RANGE = -1;

/** The element that a property key names. Keys such as "1.5" are numeric, and name none. */
function indexFor(key: string | symbol, storage: Storage): number {
  // Numeric keys start with a digit, "-", "Infinity" or "NaN"; names in lower case leave early.
  if (typeof key !== "string" || key.charCodeAt(0) > 78) return NOT_NUMERIC;
  const index = +key;
  if ("" + index !== key) return key === "-0" ? OUT_OF_RANGE : NOT_NUMERIC;
  measure(storage);
  return index >>> 0 === index && index < storage.length ? index : OUT_OF_RANGE;
}

function describeElement(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true };
}

function fitsElement(descriptor: PropertyDescriptor): boolean {
  const { configurable, enumerable, writable } = descriptor;
  const restricted = configurable === false || enumerable === false || writable === false;
  return !restricted && !("get" in descriptor || "set" in descriptor);
}

/** The traps are shared. Each array has a handler that inherits them and holds its storage. */
const traps: ProxyHandler<object> & ThisType<{ storage: Storage; array: object }> = {
  get(target, key, receiver) {
    const index = indexFor(key, this.storage);
    if (index === NOT_NUMERIC) return Reflect.get(target, key, receiver);
    return index < 0 ? undefined : read(this.storage, index);
  },
  set(target, key, value, receiver) {
    const index = indexFor(key, this.storage);
    if (index === NOT_NUMERIC) return Reflect.set(target, key, value, receiver);
    if (receiver !== this.array) {
      return index < 0 || Reflect.set(Object.create(null), key, value, receiver);
    }
    value = requireBigInt(value);
    if (index >= 0) write(this.storage, index, value);
    return true;
  },
  has(target, key) {
    const index = indexFor(key, this.storage);
    return index === NOT_NUMERIC ? key in target : index >= 0;
  },
  deleteProperty(target, key) {
    const index = indexFor(key, this.storage);
    return index === NOT_NUMERIC ? Reflect.deleteProperty(target, key) : index < 0;
  },
  getOwnPropertyDescriptor(target, key) {
    const index = indexFor(key, this.storage);
    if (index === NOT_NUMERIC) return Reflect.getOwnPropertyDescriptor(target, key);
    return index < 0 ? undefined : describeElement(read(this.storage, index));
  },
  defineProperty(target, key, descriptor) {
    const index = indexFor(key, this.storage);
    if (index === NOT_NUMERIC) return Reflect.defineProperty(target, key, descriptor);
    if (index < 0 || !fitsElement(descriptor)) return false;
    if ("value" in descriptor) write(this.storage, index, requireBigInt(descriptor.value));
    return true;
  },
  ownKeys(target) {
    const keys: (string | symbol)[] = [];
    if (Object.isExtensible(target) && measure(this.storage)) {
      for (let i = 0; i < this.storage.length; i++) keys.push("" + i);
    }
    return keys.concat(Reflect.ownKeys(target));
  },
  preventExtensions(target) {
    // From here on a Proxy may only report the keys that its target has.
    for (let i = 0; i < this.storage.length; i++) {
      Object.defineProperty(target, i, describeElement(undefined));
    }
    return Reflect.preventExtensions(target);
  },
};

const accessors: PropertyDescriptor[] = [];

function createAccessor(index: number): PropertyDescriptor {
  return {
    get() {
      return read(anyStorageOf(this), index);
    },
    set(value: unknown) {
      write(anyStorageOf(this), index, requireBigInt(value));
    },
    enumerable: true,
  };
}

function hasProxy(): boolean {
  // Polyfills of Proxy and Duktape's lack this trap, among others.
  try {
    const proxy = new Proxy({}, { getOwnPropertyDescriptor: describeElement });
    // A polyfill may bring some of Reflect's functions and not the others.
    const names =
      "get set deleteProperty defineProperty getOwnPropertyDescriptor ownKeys preventExtensions";
    return (
      names.split(" ").every((name) => name in Reflect) &&
      !!Object.getOwnPropertyDescriptor(proxy, "key")
    );
  } catch {
    return false;
  }
}

const usesProxy = /*#__PURE__*/ hasProxy();

/** A new typed array with this prototype, over this storage. */
export function createIndexed(prototype: object, storage: Storage): Operand {
  let array = Object.create(prototype);
  if (usesProxy) {
    const handler = Object.create(traps);
    handler.storage = storage;
    array = handler.array = new Proxy(array, handler);
  } else {
    if (storage.length > MAX_LENGTH_WITHOUT_PROXY) {
      throw new RangeError(
        `Without Proxy, a typed array of bigints holds at most ${MAX_LENGTH_WITHOUT_PROXY} elements; use a DataView`,
      );
    }
    for (let i = 0; i < storage.length; i++) {
      Object.defineProperty(array, i, accessors[i] || (accessors[i] = createAccessor(i)));
    }
  }
  storages.set(array, storage);
  return array;
}
