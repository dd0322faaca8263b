// The methods after ES5 that the embedded code calls, as far as it uses them.
import { itemsOf } from "./collections";

type Test = (item: unknown, index: number) => unknown;
type Fields = Record<string, unknown>;

function findIndex(list: unknown[], test: Test): number {
  for (let index = 0; index < list.length; index++) if (test(list[index], index)) return index;
  return -1;
}

function findLastIndex(list: unknown[], test: Test): number {
  let index = list.length - 1;
  while (index >= 0 && !test(list[index], index)) index--;
  return index;
}

const flat = (list: unknown[]): unknown[] => ([] as unknown[]).concat(...list);

/** Each takes the receiver first, which for a static method is its class. */
export const FALLBACKS = {
  at: (list: unknown[], index: number) => list[index < 0 ? list.length + index : index],
  find: (list: unknown[], test: Test) => list[findIndex(list, test)],
  findIndex,
  findLast: (list: unknown[], test: Test) => list[findLastIndex(list, test)],
  findLastIndex,
  flat,
  flatMap: (list: unknown[], map: Test) => flat(list.map(map)),
  includes: (list: unknown[], item: unknown) => list.indexOf(item) >= 0,
  startsWith: (text: string, start: string) => text.lastIndexOf(start, 0) === 0,
  endsWith: (text: string, end: string) => text.slice(text.length - end.length) === end,
  replaceAll: (text: string, from: string, to: string) => text.split(from).join(to),
  from(_: unknown, source: unknown, map: Test = (item) => item): unknown[] {
    const [items, result] = [itemsOf(source), [] as unknown[]];
    for (let index = 0; index < items.length; index++) result.push(map(items[index], index));
    return result;
  },
  isSafeInteger: (_: unknown, value: number) =>
    typeof value === "number" && value % 1 === 0 && Math.abs(value) < 2 ** 53,
  hasOwn: (_: unknown, object: object, key: string) => ({}).hasOwnProperty.call(object, key),
  values: (owner: Fields, object = owner) => Object.keys(object).map((key) => object[key]),
  entries: (owner: unknown[], object?: Fields) =>
    object
      ? Object.keys(object).map((key) => [key, object[key]])
      : owner.map((item, index) => [index, item]),
  fromEntries(_: unknown, entries: unknown): Fields {
    const object: Fields = {};
    for (const [key, value] of itemsOf(entries) as [string, unknown][]) object[key] = value;
    return object;
  },
  assign(_: unknown, target: Fields, ...sources: Fields[]): Fields {
    for (const source of sources) for (const key in source) target[key] = source[key];
    return target;
  },
};

/** `receiver.name(...args)`. Engines' own methods are passed over, so that all take one path. */
export function callMethod(receiver: never, name: keyof typeof FALLBACKS, args: never[]): unknown {
  const isStandard = typeof receiver !== "object" || Array.isArray(receiver);
  const method = (isStandard ? FALLBACKS : receiver)[name] as (...args: unknown[]) => unknown;
  return isStandard ? method(receiver, ...args) : method.apply(receiver, args);
}

export function isIn(key: string, object: object): boolean {
  return key in object;
}
