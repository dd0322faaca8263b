// Libraries take methods and getters from %TypedArray%, and call them on any typed array. The
// engine's own refuse an emulated one, so each learns to pass it on to ours.
import { isObject } from "../../operators/classify";
import { NativeBigInt } from "../../operators/native";
import type { Operand } from "../../operators/operand";
import { define, type Method } from "../define";
import { globalObject } from "../global-object";
import { disguise, needsPatch, patch, patchOver } from "../patch";
import { patchPredicates } from "../predicates";
import { installOwnKeys } from "../reflection";
import { listFrom, wellKnownSymbol } from "./create";
import { storages } from "./storage";

type Choose = (original: Method, ours: Method) => Method;

function createChooser(base: object): Choose {
  "use strict";
  // Every typed array's calls come through here, and `instanceof` is the cheapest test.
  function Emulated(): void {}
  Emulated.prototype = base;
  return (original, ours) =>
    function () {
      return (this instanceof Emulated ? ours : original).apply(this, arguments as Operand);
    };
}

function patchMethods(shared: Operand, base: Operand, choose: Choose): void {
  if (!NativeBigInt) patchPredicates(shared);
  const values = shared.values;
  Object.getOwnPropertyNames(base).forEach((name) => {
    const ours = Object.getOwnPropertyDescriptor(base, name)!.value;
    // toString is that of Array.prototype, and takes any object.
    if (ours && name !== "toString") patchOver(shared, name, (original) => choose(original, ours));
  });
  const iterator = wellKnownSymbol("iterator");
  if (iterator && values && shared[iterator] === values) define(shared, iterator, shared.values);
}

/**
 * A getter such as `length` stays in place, where engines compile it to one instruction. Whoever
 * asks for its descriptor is given one that accepts both kinds of array.
 */
function patchGetters(shared: object, base: object, choose: Choose): void {
  const getters: Record<PropertyKey, Method> = Object.create(null);
  const wrap = (original: Method): Method => {
    return (owner, key) => {
      const descriptor = original(owner, key);
      const ours = owner === shared && descriptor && descriptor.get && original(base, key);
      if (ours && needsPatch(descriptor.get)) {
        descriptor.get = getters[key] ||= disguise(
          choose(descriptor.get, ours.get),
          descriptor.get,
        );
      }
      return descriptor;
    };
  };
  installOwnKeys();
  patchOver(Object, "getOwnPropertyDescriptor", wrap);
  if (typeof Reflect === "object") patchOver(Reflect, "getOwnPropertyDescriptor", wrap);
}

/** `from` or `of` on a constructor that is no class of typed array, and may return either kind. */
function createWithAnyConstructor(Constructor: Operand, name: string, args: IArguments): Operand {
  const { values, count } =
    name === "of" ? { values: args, count: args.length } : listFrom(args[0]);
  const map = name === "of" ? undefined : args[1];
  const array = new Constructor(count);
  if (!ArrayBuffer.isView(array) || !((array as Operand).length >= count)) {
    throw new TypeError("Expected a typed array of at least " + count + " elements");
  }
  for (let i = 0; i < count; i++) {
    (array as Operand)[i] = map === undefined ? values[i] : map.call(args[2], values[i], i);
  }
  return array;
}

function patchStatics(TypedArray: Operand, shared: object, base: object, ours: Operand): void {
  "use strict";
  const wrap = (original: Method, name: string): Method =>
    function () {
      const prototype = typeof this === "function" && this.prototype;
      if ({}.isPrototypeOf.call(base, prototype)) return ours[name].apply(this, arguments);
      if (!prototype || prototype === shared || {}.isPrototypeOf.call(shared, prototype)) {
        return original.apply(this, arguments as Operand);
      }
      return createWithAnyConstructor(this, name, arguments);
    };
  patch(TypedArray, "from", wrap);
  patch(TypedArray, "of", wrap);
}

export function acceptingEmulatedArrays(isArray: Method): Method {
  // The first WeakMaps throw on a primitive.
  return (value) => isArray(value) || (isObject(value) && !!storages.get(value));
}

/** Node's own test for a typed array, which libraries prefer to the tag. */
function patchNode(): void {
  try {
    const { process } = globalObject();
    const types = process.getBuiltinModule
      ? process.getBuiltinModule("util").types
      : process.binding("util");
    patch(types, "isTypedArray", acceptingEmulatedArrays);
  } catch {
    // Not Node, or a bundler's stand-in for `process`.
  }
}

/** `statics` has our `from` and `of`, which `classes` then inherit if they can. */
export function patchSharedMembers(base: object, statics: object, classes: Operand[]): void {
  patchNode();
  const shared = Object.getPrototypeOf(Int32Array.prototype);
  if (shared === Object.prototype) return;
  const choose = createChooser(base);
  patchMethods(shared, base, choose);
  patchGetters(shared, base, choose);
  const TypedArray = Object.getPrototypeOf(Int32Array);
  if (!TypedArray.from || !TypedArray.of) return;
  patchStatics(TypedArray, shared, base, statics);
  classes.forEach((Kind) => {
    if (Kind && Object.getPrototypeOf(Kind) === TypedArray) {
      delete Kind.from;
      delete Kind.of;
    }
  });
}
