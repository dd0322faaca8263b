// BigInt64Array and BigUint64Array over a real ArrayBuffer, for emulated or native bigints.
import { share } from "../../integer/shared";
import { isObject } from "../../operators/classify";
import { NativeBigInt } from "../../operators/native";
import type { Operand } from "../../operators/operand";
import { define, describe } from "../define";
import { toIndex } from "../numbers";
import { findShared } from "../optional";
import { patch } from "../patch";
import { createBasePrototype, defineStatics, defineSymbolMembers } from "./base";
import { acceptingEmulatedArrays, patchSharedMembers } from "./borrowing";
import { fillFrom, listFrom } from "./create";
import { createIndexed } from "./indexing";
import { copy, measure, storageOf, storages } from "./storage";
import { refuseNumberArray } from "./writing";

function isBuffer(value: object): value is ArrayBuffer {
  if (value instanceof ArrayBuffer) return true;
  // Shared, or from another realm.
  return "byteLength" in value && /ArrayBuffer]$/.test({}.toString.call(value));
}

/** How many elements a view has that starts at `offset`. Undefined if it follows the buffer. */
function viewLength(buffer: Operand, offset: number, length: unknown): number | undefined {
  if (offset % 8) throw new RangeError("The start offset must be a multiple of 8");
  if (length === undefined && (buffer.resizable || buffer.growable)) return undefined;
  const count = length === undefined ? (buffer.byteLength - offset) / 8 : toIndex(length);
  if (count % 1) throw new RangeError("The byte length must be a multiple of 8");
  if (count < 0 || offset + 8 * count > buffer.byteLength) {
    throw new RangeError("The typed array does not fit in its buffer");
  }
  return count;
}

/** ES5 has no `new.target`. What `new` makes is an instance or, for a foreign target, empty. */
function looksNew(receiver: Operand, Kind: Operand): boolean {
  if (!isObject(receiver) || storages.get(receiver)) return false;
  return receiver instanceof Kind || !Object.keys(receiver).length;
}

/** Runs for each new array, so that it needs no installer and outlasts polyfills. */
function patchIsView(): void {
  patch(ArrayBuffer, "isView", acceptingEmulatedArrays);
}

function installSharedMembers(): true {
  const statics = {};
  defineStatics(statics);
  const classes = [findShared("BigInt64Array"), findShared("BigUint64Array")];
  patchSharedMembers(findShared("typedArrayPrototype"), statics, classes);
  return true;
}

function createClass(name: string, signed: boolean): Operand {
  "use strict";
  const low = new Uint8Array(new Int32Array([1]).buffer)[0] ? 0 : 1;

  function Kind(this: unknown, source: Operand, byteOffset?: unknown, length?: unknown): Operand {
    if (!looksNew(this, Kind)) throw new TypeError(`Constructor ${name} requires 'new'`);
    patchIsView();
    share("typedArrayMembers", installSharedMembers);
    defineSymbolMembers(Kind);
    const wanted = Object.getPrototypeOf(this);
    function over(buffer: ArrayBuffer, byteOffset: number, fixedLength?: number): Operand {
      const words = new Int32Array(buffer, byteOffset, fixedLength && 2 * fixedLength);
      const storage = { words, buffer, byteOffset, length: 0, fixedLength, signed, low, Kind };
      measure(storage);
      return createIndexed(wanted === Object.prototype ? prototype : wanted, storage);
    }
    const allocate = (count: number): Operand => over(new ArrayBuffer(8 * count), 0, count);

    if (!isObject(source)) return allocate(toIndex(source));
    const other = storages.get(source) && storageOf(source);
    if (other) {
      const array = allocate(other.length);
      copy(other, 0, other.length, storageOf(array), 0);
      return array;
    }
    if (isBuffer(source)) {
      const offset = toIndex(byteOffset);
      return over(source, offset, viewLength(source, offset, length));
    }
    refuseNumberArray(source);
    const { values, count } = listFrom(source);
    return fillFrom(allocate(count), values, count);
  }

  const prototype = Object.create(share("typedArrayPrototype", createBasePrototype));
  Object.defineProperty(Kind, "prototype", { value: prototype, writable: false });
  define(prototype, "constructor", Kind);
  Object.defineProperty(Kind, "BYTES_PER_ELEMENT", { value: 8 });
  Object.defineProperty(prototype, "BYTES_PER_ELEMENT", { value: 8 });
  defineStatics(Kind);
  share("installTypedArrayMembers", () => installSharedMembers);
  defineSymbolMembers(Kind);
  if (Object.setPrototypeOf) Object.setPrototypeOf(Kind, Object.getPrototypeOf(Int32Array));
  return describe(Kind, name, 3);
}

/** Undefined on an engine without typed arrays, so that a program's feature test finds none. */
function chooseClass(name: string, signed: boolean): Operand {
  if (NativeBigInt && typeof BigInt64Array === "function") {
    return signed ? BigInt64Array : BigUint64Array;
  }
  if (typeof Int32Array === "undefined") return undefined;
  return share(name, () => createClass(name, signed));
}

export const signedArray: BigInt64ArrayConstructor = /*#__PURE__*/ chooseClass(
  "BigInt64Array",
  true,
);
export const unsignedArray: BigUint64ArrayConstructor = /*#__PURE__*/ chooseClass(
  "BigUint64Array",
  false,
);
