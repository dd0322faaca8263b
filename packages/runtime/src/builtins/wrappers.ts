// `Number` and `Boolean` as values, as in `list.map(Number)`. The global itself is replaced, so
// that `type === Number` and `x.constructor === Number` hold in compiled and uncompiled code alike.
import { toBoolean } from "../operators/classify";
import { toNumber } from "../operators/coerce";
import { NativeBigInt } from "../operators/native";
import type { Operand } from "../operators/operand";
import { toObject } from "./box";
import { define, type Method } from "./define";
import { disguise, needsPatch } from "./patch";

// Assigned by name, because some hosts have no reachable global object.
declare let Number: Operand, Boolean: Operand;

function acceptingBigInts(Original: Operand, convert: Method): Method {
  "use strict";
  const prototype = Original.prototype;
  function isBoxed(object: unknown): boolean {
    try {
      prototype.valueOf.call(object);
      return true;
    } catch {
      return false;
    }
  }

  // `Reflect.construct(Boolean, [], function () {})`, by which compiled classes test for that
  // function. Without `new.target` it shows only as a bare instance and no arguments.
  function isBareInstance(object: Operand): boolean {
    if (typeof object !== "object" || object === null) return false;
    const parent = Object.getPrototypeOf(object);
    return !!parent && parent !== Object.prototype && !Object.getOwnPropertyNames(object).length;
  }

  const Wrapper: Method = function (value) {
    const primitive = arguments.length ? convert(value) : Original();
    const isNew = this instanceof Original || (!arguments.length && isBareInstance(this));
    // In `box.constructor(1)` the receiver is an instance too, but a finished one.
    if (!isNew || isBoxed(this)) return primitive;
    const box = new Original(primitive);
    const wanted = Object.getPrototypeOf(this);
    if (wanted === prototype) return box;
    if (Object.setPrototypeOf) return Object.setPrototypeOf(box, wanted);
    box.__proto__ = wanted;
    return box;
  };
  Object.getOwnPropertyNames(Original).forEach((key) => {
    if (key in Wrapper) return;
    Object.defineProperty(Wrapper, key, Object.getOwnPropertyDescriptor(Original, key)!);
  });
  Object.defineProperty(Wrapper, "prototype", { value: prototype, writable: false });
  define(prototype, "constructor", Wrapper);
  return disguise(Wrapper, Original);
}

/** For a callee that may be one of these three, taken from an object that we cannot see. */
export function bigIntAware(callee: Operand): Operand {
  if (callee === Object) return toObject;
  return callee === Number ? toNumber : callee === Boolean ? toBoolean : callee;
}

export function installNumber(): void {
  if (!NativeBigInt && needsPatch(Number)) Number = acceptingBigInts(Number, toNumber);
}

export function installBoolean(): void {
  if (!NativeBigInt && needsPatch(Boolean)) Boolean = acceptingBigInts(Boolean, toBoolean);
}

function callingBack(name: string): Method {
  return function (callback) {
    const method = this.receiver[name];
    if (method === (Array.prototype as Operand)[name]) {
      callback = bigIntAware(callback);
    } else if (callback === Number) {
      installNumber();
      callback = Number;
    } else if (callback === Boolean) {
      installBoolean();
      callback = Boolean;
    }
    return method.call(this.receiver, callback);
  };
}

function createCallbackMethods(): object {
  const methods: Record<string, Method> = {};
  "map flatMap filter find findIndex findLast findLastIndex some every"
    .split(" ")
    .forEach((name) => (methods[name] = callingBack(name)));
  return methods;
}

const callbackMethods = /*#__PURE__*/ createCallbackMethods();

/**
 * The receiver of a call such as `list.map(Number)`. An array's own method only calls the function,
 * so it gets the conversion and the global stays. Anybody else's may also compare it.
 */
export function withCallbackMethods(receiver: unknown): unknown {
  if (NativeBigInt) return receiver;
  const standIn = Object.create(callbackMethods);
  standIn.receiver = receiver;
  return standIn;
}
