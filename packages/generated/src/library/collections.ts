// The `Map` and `Set` of the embedded compiler: ES5, and private, so that no global changes.
import { typeOf } from "../../../runtime/src";

const ID = "__anybigintId__";
let lastId = 0;

/** The compiler's keys are primitives, bigints and objects of its own, which can bear a number. */
function slotOf(key: unknown): string {
  const type = typeOf(key);
  if (key === null || (type !== "object" && type !== "function")) return `${type} ${String(key)}`;
  if (!Object.prototype.hasOwnProperty.call(key, ID))
    Object.defineProperty(key, ID, { value: `#${lastId++}` });
  return (key as Record<string, string>)[ID];
}

/** What a loop or a spread goes over, as an array. That of a collection grows along with it. */
export function itemsOf(iterable: unknown): unknown[] {
  if (iterable instanceof Collection) return iterable.items;
  if (typeof iterable === "string") return iterable.split("");
  const iterator = iterable as Iterator<unknown>;
  if (!iterator.next) return iterable as unknown[];
  const items = [];
  for (let step = iterator.next(); !step.done; step = iterator.next()) items.push(step.value);
  return items;
}

class Collection<Item> {
  items: Item[] = [];
  size = 0;
  protected slots: Record<string, Item> = Object.create(null);

  has(key: unknown): boolean {
    return slotOf(key) in this.slots;
  }

  delete(key: unknown): boolean {
    const slot = slotOf(key);
    if (!(slot in this.slots)) return false;
    const removed = this.slots[slot];
    // A new array, for the sake of a loop over the old one.
    this.items = this.items.filter((item) => item !== removed);
    this.size--;
    return delete this.slots[slot];
  }

  clear(): void {
    this.items = [];
    this.size = 0;
    this.slots = Object.create(null);
  }

  protected append(key: unknown, item: Item): void {
    this.size = this.items.push((this.slots[slotOf(key)] = item));
  }
}

export class Set extends Collection<unknown> {
  constructor(values?: unknown) {
    super();
    if (values) itemsOf(values).forEach((value) => this.add(value));
  }

  add(value: unknown): this {
    if (!this.has(value)) this.append(value, value);
    return this;
  }

  values(): unknown[] {
    return this.items;
  }

  forEach(action: (value: unknown) => void): void {
    for (const value of this.items) action(value);
  }
}

type Entry = [key: unknown, value: unknown];

export class Map extends Collection<Entry> {
  constructor(entries?: unknown) {
    super();
    if (entries) (itemsOf(entries) as Entry[]).forEach(([key, value]) => this.set(key, value));
  }

  get(key: unknown): unknown {
    return this.slots[slotOf(key)]?.[1];
  }

  set(key: unknown, value: unknown): this {
    const entry = this.slots[slotOf(key)];
    if (entry) entry[1] = value;
    else this.append(key, [key, value]);
    return this;
  }

  keys(): unknown[] {
    return this.items.map(([key]) => key);
  }

  values(): unknown[] {
    return this.items.map(([, value]) => value);
  }

  entries(): Entry[] {
    return this.items;
  }

  forEach(action: (value: unknown, key: unknown) => void): void {
    for (const [key, value] of this.items) action(value, key);
  }
}

export { Map as WeakMap, Set as WeakSet };
