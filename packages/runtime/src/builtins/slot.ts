import type { Operand } from "../operators/operand";
import { define } from "./define";

/** A private field of objects that we may not own. Its value lives as long as the object. */
export interface Slot<T> {
  get(owner: Operand): T | undefined;
  set(owner: Operand, value: T | undefined): unknown;
}

/** A hidden property, which a frozen object does not get. */
export function createPropertySlot<T>(key: string): Slot<T> {
  return {
    get: (owner) => ({}).hasOwnProperty.call(Object(owner), key) ? owner[key] : undefined,
    set: (owner, value) => Object.isExtensible(owner) && define(owner, key, value),
  };
}

/** A WeakMap, or where there is none a hidden property. */
export function createSlot<T>(key: string): Slot<T> {
  return typeof WeakMap === "function"
    ? new WeakMap<object, T | undefined>()
    : createPropertySlot(key);
}
