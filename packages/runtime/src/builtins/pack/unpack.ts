import type { Operand } from "../../operators/operand";
import { toObject } from "../box";
import { installCollections } from "../collections";
import { toBigInt } from "../convert";
import { define } from "../define";
import { findErrorClass, findViewClass, VERSION } from "./format";
import type { Packed, PackedObject, PackedValue } from "./format";

function refuse(cause: string): never {
  throw new TypeError("Cannot unpack: " + cause);
}

function fromHex(text: unknown): ArrayBuffer {
  if (typeof text !== "string" || text.length % 2 || /[^\da-f]/.test(text)) {
    return refuse("a buffer is not in hexadecimal");
  }
  const bytes = new Uint8Array(text.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = parseInt(text.substr(2 * i, 2), 16);
  return bytes.buffer;
}

/** An object without the contents that may lead back to it. `field(i)` decodes one. */
function createObject(kind: string, field: (index: number) => Operand): Operand {
  switch (kind) {
    case "Object":
      return {};
    case "Array":
      return new Array(+field(1));
    case "Map":
    case "Set":
      if ((kind === "Map" ? typeof Map : typeof Set) !== "function")
        refuse("this engine has no " + kind);
      installCollections();
      return kind === "Map" ? new Map() : new Set();
    case "BigInt":
    case "Boolean":
    case "Number":
    case "String":
      return toObject(field(1));
    case "Date":
      return new Date(field(1));
    case "RegExp":
      return new RegExp(field(1), field(2));
    case "Error":
      return new (findErrorClass(field(1)))(field(2));
    case "ArrayBuffer":
      if (typeof Uint8Array === "undefined") refuse("this engine has no " + kind);
      return fromHex(field(1));
  }
  const View = findViewClass(kind) || refuse("this engine has no " + kind);
  return new View(field(1), field(2), field(3));
}

function fillObject(
  object: Operand,
  packed: PackedObject,
  field: (index: number) => Operand,
): void {
  const kind = packed[0];
  if (kind === "Error") {
    define(object, "stack", field(3));
    if (packed.length > 4) define(object, "cause", field(4));
  } else if (kind === "Set") {
    for (let i = 1; i < packed.length; i++) object.add(field(i));
  } else if (kind === "Map") {
    for (let i = 1; i < packed.length; i += 2) object.set(field(i), field(i + 1));
  } else if (kind === "Object" || kind === "Array") {
    for (let i = kind === "Array" ? 2 : 1; i < packed.length; i += 2) {
      const key = String(field(i));
      const value = field(i + 1);
      // Assignment is faster, but would run an inherited setter such as __proto__.
      const descriptor = { value, writable: true, enumerable: true, configurable: true };
      if (key in object) Object.defineProperty(object, key, descriptor);
      else object[key] = value;
    }
  }
}

/** Restores what `pack` was given, with this engine's kind of bigint. */
export function unpack(packed: Packed): Operand {
  if (!packed || typeof packed.anybigint !== "number" || !Array.isArray(packed.objects)) {
    refuse("expected the result of pack");
  }
  if (packed.anybigint !== VERSION) {
    refuse(`the data has version ${packed.anybigint}, and this runtime reads version ${VERSION}`);
  }
  const objects: Operand[] = [];
  const fieldsOf = (index: number) => (field: number) => decode(packed.objects[index][field]);

  function objectAt(index: number): Operand {
    if (objects[index] === null) refuse(`object ${index} is made from itself`);
    if (objects[index]) return objects[index];
    if (!Array.isArray(packed.objects[index])) refuse(`object ${index} is missing`);
    objects[index] = null;
    return (objects[index] = createObject(packed.objects[index][0], fieldsOf(index)));
  }

  function decode(value: PackedValue | undefined): unknown {
    if (value === undefined) return refuse("a value is missing");
    if (value === null || typeof value !== "object") return value;
    const content = value[1];
    if (value[0] === "undefined") return undefined;
    // MuJS reads "-0" as 0.
    if (value[0] === "number" && typeof content === "string")
      return content === "-0" ? -0 : +content;
    if (value[0] === "object" && typeof content === "number") return objectAt(content);
    if (value[0] === "bigint" && /^-?\d+$/.test(content as string)) return toBigInt(content);
    return refuse("unknown value " + JSON.stringify(value));
  }

  for (let i = 0; i < packed.objects.length; i++) {
    fillObject(objectAt(i), packed.objects[i], fieldsOf(i));
  }
  return decode(packed.value);
}
