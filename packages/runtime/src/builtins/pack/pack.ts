import { typeOf } from "../../operators/classify";
import { BOXED_VALUE } from "../../operators/coerce";
import type { Operand } from "../../operators/operand";
import { isBox } from "../box";
import { storages } from "../typed-array/storage";
import { findErrorClass, findViewClass, VERSION } from "./format";
import type { Packed, PackedObject, PackedValue } from "./format";

function kindOf(object: Operand): string {
  // Without Symbol.toStringTag, whatever is emulated or polyfilled has the tag of a plain object.
  const storage = storages.get(object);
  if (storage) return storage.signed ? "BigInt64Array" : "BigUint64Array";
  if (isBox(object)) return "BigInt";
  if (Array.isArray(object)) return "Array";
  if (object instanceof Error) return "Error";
  if (typeof Map === "function" && object instanceof Map) return "Map";
  if (typeof Set === "function" && object instanceof Set) return "Set";
  const tag = {}.toString.call(object).slice(8, -1);
  // A class of the program may have its own tag. Those of the host and the engine are read-only.
  return hasBuiltInTag(object) ? tag : "Object";
}

function hasBuiltInTag(object: Operand): boolean {
  const key = typeof Symbol === "function" && Symbol.toStringTag;
  // A polyfill of Symbol may define each of its keys on Object.prototype, with no value.
  if (!key || object[key] === undefined) return true;
  if (typeof ArrayBuffer === "function" && ArrayBuffer.isView && ArrayBuffer.isView(object))
    return true;
  while (!{}.hasOwnProperty.call(object, key)) object = Object.getPrototypeOf(object);
  return Object.getOwnPropertyDescriptor(object, key)!.writable === false;
}

function toHex(buffer: ArrayBuffer): string {
  const bytes = new Uint8Array(buffer);
  const pairs = [];
  for (let i = 0; i < bytes.length; i++) pairs.push((256 + bytes[i]).toString(16).slice(1));
  return pairs.join("");
}

/** The values that describe an object, or nothing if it cannot be cloned. */
function contentsOf(object: Operand, kind: string): unknown[] | undefined {
  const contents: unknown[] = [];
  switch (kind) {
    case "Array":
    case "Object":
      if (kind === "Array") contents.push(object.length);
      Object.keys(object).forEach((key) => contents.push(key, object[key]));
      return contents;
    case "Map":
      Map.prototype.forEach.call(object, (value, key) => contents.push(key, value));
      return contents;
    case "Set":
      Set.prototype.forEach.call(object, (value) => contents.push(value));
      return contents;
    case "BigInt":
      return [isBox(object) ? object[BOXED_VALUE] : object.valueOf()];
    case "Boolean":
    case "Number":
    case "String":
    case "Date":
      return [object.valueOf()];
    case "RegExp":
      return [object.source, /\w*$/.exec(RegExp.prototype.toString.call(object))![0]];
    case "Error":
      contents.push(
        findErrorClass(object.name).prototype.name,
        String(object.message),
        object.stack,
      );
      return "cause" in object ? contents.concat([object.cause]) : contents;
    case "ArrayBuffer":
      return [toHex(object)];
  }
  if (!findViewClass(kind)) return undefined;
  return [
    object.buffer,
    object.byteOffset,
    kind === "DataView" ? object.byteLength : object.length,
  ];
}

/**
 * Turns a structure with bigints into plain JSON data that `unpack` restores, on any engine. It
 * keeps what structured cloning keeps: cycles, Map, Set, Date, RegExp, errors, buffers and views.
 */
export function pack(root: unknown): Packed {
  const queue: Operand[] = [];
  // Without Map, finding an object again takes a linear search.
  const positions = typeof Map === "function" ? new Map<object, number>() : undefined;

  function refuse(what: string): never {
    throw new TypeError("Cannot pack " + what);
  }

  function positionOf(object: object): number {
    const known = positions ? positions.get(object) : queue.indexOf(object);
    if (known !== undefined && known >= 0) return known;
    if (positions) positions.set(object, queue.length);
    return queue.push(object) - 1;
  }

  function encode(value: Operand): PackedValue {
    const type = typeOf(value);
    if (value === null || type === "string" || type === "boolean") return value;
    if (type === "undefined") return [type];
    if (type === "bigint") return [type, String(value)];
    if (type === "object") return [type, positionOf(value)];
    if (type !== "number") return refuse("a " + type);
    if (1 / value === -Infinity && !value) return [type, "-0"];
    return isFinite(value) ? value : [type, String(value)];
  }

  const value = encode(root);
  const objects: PackedObject[] = [];
  for (let i = 0; i < queue.length; i++) {
    const kind = kindOf(queue[i]);
    const contents = contentsOf(queue[i], kind) || refuse("an object of type " + kind);
    objects.push(([kind] as PackedValue[]).concat(contents.map(encode)) as PackedObject);
  }
  return { anybigint: VERSION, value, objects };
}
