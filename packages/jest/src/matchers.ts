// Runs among the tests. Jest never transforms its own `expect`, which would take an emulated bigint
// for an object.
import { withNativeBigInts } from "@anybigint/transform/native-values";
import rules from "../../../data/rules.json";

type Matcher = (this: unknown, ...args: unknown[]) => unknown;

interface Runtime {
  BigInt: unknown;
  isBigInt(value: unknown): boolean;
}

interface Expect {
  any(sample: unknown): object;
  addSnapshotSerializer(plugin: object): void;
}

interface Registry {
  matchers: Record<string, Matcher>;
  customEqualityTesters: ((a: unknown, b: unknown) => boolean | undefined)[];
  adapted?: boolean;
}

/** How far into its arguments each matcher compares by value. */
const DEPTHS: Record<string, number> = {
  toBe: 0,
  toBeFalsy: 0,
  toBeTruthy: 0,
  toBeGreaterThan: 0,
  toBeGreaterThanOrEqual: 0,
  toBeLessThan: 0,
  toBeLessThanOrEqual: 0,
  toEqual: Infinity,
  toStrictEqual: Infinity,
  toMatchObject: Infinity,
};

// eslint-disable-next-line @typescript-eslint/no-require-imports -- the name differs by package
const runtime: Runtime = require(rules.defaultRuntime);
const { isBigInt } = runtime;

const native = (value: unknown, depth = 0): unknown => withNativeBigInts(value, isBigInt, depth);

function adaptMatchers({ matchers, customEqualityTesters }: Registry): void {
  function replace(name: string, convert: (args: unknown[]) => unknown[]): void {
    const original = matchers[name];
    matchers[name] = function (...args) {
      return original.apply(this, convert(args));
    };
    // Jest marks its own matchers with a symbol.
    for (const key of Object.getOwnPropertySymbols(original)) {
      Reflect.set(matchers[name], key, Reflect.get(original, key));
    }
  }
  for (const [name, depth] of Object.entries(DEPTHS)) {
    replace(name, (args) => args.map((value) => native(value, depth)));
  }
  replace("toContain", ([list, item]) =>
    isBigInt(item) && typeof list === "object" && list
      ? [Array.from(list as unknown[], (value) => native(value)), native(item)]
      : [list, item],
  );
  customEqualityTesters.push((a, b) =>
    isBigInt(a) || isBigInt(b) ? native(a) === native(b) : undefined,
  );
}

function adaptExpect(expect: Expect): void {
  expect.addSnapshotSerializer({
    test: (value: unknown) => isBigInt(value),
    serialize: (value: unknown) => `${String(value)}n`,
  });
  const any = Object.getPrototypeOf(expect.any(Object));
  const original = any.asymmetricMatch;
  any.asymmetricMatch = function (this: { sample: unknown }, value: unknown) {
    return this.sample === runtime.BigInt ? isBigInt(value) : original.call(this, native(value));
  };
}

// The global `expect` and that of @jest/globals share this object.
const registry = Reflect.get(globalThis, Symbol.for("$$jest-matchers-object")) as
  Registry | undefined;
if (registry?.matchers.toBe && !registry.adapted) {
  adaptMatchers(Object.assign(registry, { adapted: true }));
  const { expect } = globalThis as { expect?: Expect };
  if (expect) adaptExpect(expect);
}
