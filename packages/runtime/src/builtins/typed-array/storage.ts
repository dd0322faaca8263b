// The internal state of an emulated BigInt64Array or BigUint64Array.
import { share } from "../../integer/shared";
import type { Operand } from "../../operators/operand";
import { createPropertySlot, createSlot, type Slot } from "../slot";
import { fromWords, highWord, lowWord } from "../words";

export interface Storage {
  /** Two words for each element, over the array's part of the buffer. */
  words: Int32Array;
  buffer: ArrayBuffer;
  byteOffset: number;
  /** As of the last `measure`. */
  length: number;
  /** Undefined for an array that follows the size of a resizable buffer. */
  fixedLength: number | undefined;
  signed: boolean;
  /** Which word of an element is the low one: 0 on a little-endian machine. */
  low: number;
  /** BigInt64Array or BigUint64Array. */
  Kind: Operand;
}

/** A polyfill of WeakMap marks its keys, and may not hide the mark. We can hide our own. */
function createStorages(): Slot<Storage> {
  const slot = createSlot<Storage>("__storage__");
  const probe = {};
  slot.set(probe, undefined);
  const isMarked = typeof Reflect === "object" && Reflect.ownKeys && Reflect.ownKeys(probe).length;
  return isMarked ? createPropertySlot("__storage__") : slot;
}

export const storages = /*#__PURE__*/ share("storages", createStorages);

/** Updates the length, as the buffer may be detached or resized. False if the array no longer fits. */
export function measure(storage: Storage): boolean {
  const { fixedLength, words } = storage;
  // Reading a word is much cheaper than asking the buffer.
  if (fixedLength && words[0] !== undefined) return !!(storage.length = fixedLength);
  const room = Math.floor((storage.buffer.byteLength - storage.byteOffset) / 8);
  const fits = room >= (fixedLength || 0);
  storage.length = fits && fixedLength === undefined ? room : 0;
  return fits;
}

/** The storage of an array, which is empty if it no longer fits its buffer. */
export function anyStorageOf(array: unknown): Storage {
  const storage = storages.get(array);
  if (!storage) throw new TypeError("Expected a BigInt64Array or a BigUint64Array");
  measure(storage);
  return storage;
}

/** ValidateTypedArray */
export function storageOf(array: unknown): Storage {
  const storage = anyStorageOf(array);
  if (storage.length || measure(storage)) return storage;
  throw new TypeError("The buffer of the typed array is detached or too short");
}

export function read(storage: Storage, index: number): Operand {
  const { words, low } = storage;
  const high = words[2 * index + 1 - low];
  return high === undefined ? high : fromWords(high, words[2 * index + low], storage.signed);
}

export function write(storage: Storage, index: number, value: Operand): void {
  const { words, low } = storage;
  words[2 * index + low] = lowWord(value);
  words[2 * index + 1 - low] = highWord(value);
}

export function readAll(storage: Storage): Operand[] {
  const values = [];
  for (let i = 0; i < storage.length; i++) values.push(read(storage, i));
  return values;
}

/** Copies `count` elements. The two ranges may overlap. */
export function copy(from: Storage, start: number, count: number, to: Storage, at: number): void {
  if (count <= 0) return;
  to.words.set(new Int32Array(from.buffer, from.byteOffset + 8 * start, 2 * count), 2 * at);
}
