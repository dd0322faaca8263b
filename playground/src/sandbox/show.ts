// Values as text. A native bigint and an emulated one must read alike, which no inspector does.
import { runtime } from "./engine";

const MAX_DEPTH = 6;
const MAX_ITEMS = 100;

export type Show = (value: unknown) => string;

function list<Item>(items: Iterable<Item>, show: (item: Item) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === MAX_ITEMS) return `${shown.join(", ")}, …`;
    shown.push(show(item));
  }
  return shown.join(", ");
}

const braces = (inside: string): string => (inside ? `{ ${inside} }` : "{}");

function showFields(object: object, show: Show): string {
  return list(Object.keys(object), (key) => {
    const field = Object.getOwnPropertyDescriptor(object, key)!;
    const name = /^[\w$]+$/.test(key) ? key : JSON.stringify(key);
    return `${name}: ${"value" in field ? show(field.value) : "[accessor]"}`;
  });
}

function showObject(object: object, show: Show): string {
  const tag = Object.prototype.toString.call(object).slice(8, -1);
  if (Array.isArray(object)) return `[${list(object, show)}]`;
  if (object instanceof Error || object instanceof RegExp) return String(object);
  if (object instanceof Date) return object.toJSON() ?? "Invalid Date";
  if (object instanceof Set) return `Set ${braces(list(object, show))}`;
  if (object instanceof Map) {
    return `Map ${braces(list(object, (entry) => entry.map(show).join(" => ")))}`;
  }
  if (/\d\w*Array$/.test(tag)) return `${tag} [${list(object as Iterable<unknown>, show)}]`;
  if (/^(BigInt|Boolean|Number|String)$/.test(tag)) return `[${tag}: ${String(object)}]`;
  const name: string = Object.getPrototypeOf(object)?.constructor?.name ?? "Object";
  return (name === "Object" ? "" : `${name} `) + braces(showFields(object, show));
}

/** `onNative` hears of each native bigint. */
export function createShow(onNative: () => void): Show {
  function show(value: unknown, parents: unknown[]): string {
    if (typeof value === "bigint") onNative();
    if (typeof value === "bigint" || runtime().isBigInt(value)) return `${value}n`;
    if (typeof value === "string") return parents.length ? JSON.stringify(value) : value;
    if (typeof value === "function") return `[Function ${value.name || "(anonymous)"}]`;
    if (typeof value !== "object" || !value) return Object.is(value, -0) ? "-0" : String(value);
    if (parents.includes(value)) return "[circular]";
    if (parents.length === MAX_DEPTH) return "…";
    return showObject(value, (child) => show(child, [...parents, value]));
  }
  return (value) => show(value, []);
}
