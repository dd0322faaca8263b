import fc from "fast-check";
import { getEngine } from "../../../../test/support/engines";
import { runtimePrelude } from "../../../../test/support/programs";
import { createRealm, REMOVE_BIGINT } from "../../../../test/support/realm";
import { attempt, edgeBigInts, emulatedRealm, polyfills, SEEDED } from "./support";

const LIKE_SAFARI_14 = REMOVE_BIGINT.replace("delete globalThis.BigInt;", "");
const ONLY_THE_FUNCTION_REMOVED = "delete globalThis.BigInt;";

const position = fc.option(fc.oneof(fc.integer({ min: -8, max: 8 }), fc.constantFrom(NaN, 1.5)), {
  nil: undefined,
});
const call = (names: string[], ...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(fc.constantFrom(...names), ...args);
const calls = fc.oneof(
  // V8 ignores the end of a fill whose start is undefined.
  call(["fill"], edgeBigInts, fc.integer({ min: -8, max: 8 }), position),
  call(["indexOf", "lastIndexOf", "includes"], fc.bigInt(-3n, 3n), position),
  call(["copyWithin"], position, position, position),
  call(["slice", "subarray", "at"], position, position),
  call(["with"], position, edgeBigInts),
  call(["set"], fc.array(edgeBigInts, { maxLength: 3 }), position),
  call(["sort", "reverse", "toSorted", "toReversed", "join"]),
);

describe.each([
  ["emulated bigints, with Proxy", REMOVE_BIGINT],
  ["emulated bigints, without Proxy", `${REMOVE_BIGINT} delete globalThis.Proxy;`],
  ["emulated bigints, without WeakMap", `${REMOVE_BIGINT} Proxy = WeakMap = undefined;`],
  ["emulated bigints beside the engine's own arrays", ONLY_THE_FUNCTION_REMOVED],
  ["native bigints", LIKE_SAFARI_14],
])("%s", (_, prepare) => {
  const realm = createRealm({ bigint: true, prepare });
  const runtime = realm.require("@anybigint/runtime");
  const convert = (value: any) => {
    if (Array.isArray(value)) return value.map(convert);
    return typeof value === "bigint" ? runtime.toBigInt(String(value)) : value;
  };
  const newBuffer = () => realm.run("new ArrayBuffer(64)");

  test("the arrays are ours, and hold this realm's kind of bigint", () => {
    expect(String(runtime.BigInt64Array)).not.toContain("[native code]");
    const kind = prepare === LIKE_SAFARI_14 ? "bigint" : "object";
    expect(typeof new runtime.BigInt64Array(1)[0]).toBe(kind);
  });

  test.each(["BigInt64Array", "BigUint64Array"])("%s acts as the native one", (name) => {
    const elements = fc.array(edgeBigInts, { maxLength: 7 });
    const property = fc.property(elements, fc.array(calls), (values, steps) => {
      const native = new globalThis[name](new ArrayBuffer(64), 8, values.length);
      const ours = new runtime[name](newBuffer(), 8, values.length);
      values.forEach((value, i) => ((native[i] = value), (ours[i] = convert(value))));
      for (const [method, ...args] of steps) {
        const expected = attempt(() => String(native[method](...args)));
        expect(attempt(() => String(ours[method](...convert(args))))).toBe(expected);
      }
      expect([...ours].map(String)).toEqual([...native].map(String));
      expect(Buffer.from(ours.buffer)).toEqual(Buffer.from(native.buffer));
    });
    fc.assert(property, { ...SEEDED, numRuns: 100 });
  });

  test("the DataView accessors act as the native ones", () => {
    runtime.installDataView();
    const access = fc.tuple(fc.constantFrom("BigInt64", "BigUint64"), fc.nat(60), fc.boolean());
    const native = new DataView(new ArrayBuffer(64));
    const ours = new (realm.run("DataView"))(newBuffer());
    const property = fc.property(access, edgeBigInts, ([type, offset, little], value) => {
      const exercise = (view: any, written: unknown) => [
        attempt(() => view[`set${type}`](offset, written, little)),
        attempt(() => String(view[`get${type}`](offset + 1, little))),
        Buffer.from(view.buffer).toString("hex"),
      ];
      expect(exercise(ours, convert(value))).toEqual(exercise(native, value));
    });
    fc.assert(property, SEEDED);
  });
});

test("without Proxy, too long an array is refused with the way out", () => {
  const { runtime } = emulatedRealm("delete globalThis.Proxy;");
  expect(() => new runtime.BigInt64Array(2 ** 18 + 1)).toThrow(/at most 262144 elements.*DataView/);
});

test("with Proxy there is no such limit", () => {
  const { runtime, big } = emulatedRealm();
  const array = new runtime.BigUint64Array(2 ** 20);
  array[2 ** 20 - 1] = big(-1);
  expect(String(array.at(-1))).toBe(String(2n ** 64n - 1n));
});

test.each([
  ["duktape", "as it is", "", ""],
  ["node0.12", "as it is", "", ""],
  ["duktape", "with Symbol from a later polyfill", "Symbol = undefined;", polyfills("symbol")],
] as const)("arrays are iterable on %s, %s", (name, _, before, after) => {
  const output = getEngine(name).run(`${before} ${runtimePrelude()} ${after}
    var array = require().BigInt64Array.of("7", "8");
    [array[Symbol.iterator](), array.keys(), array.entries()].forEach(function (iterator) {
      for (var step; !(step = iterator.next()).done; ) print(String(step.value));
    });`);
  expect(output.trim().split("\n")).toEqual(["7", "8", "0", "1", "0,7", "1,8"]);
});

test.each([
  ["is detached", (buffer: any) => structuredClone(buffer, { transfer: [buffer] })],
  ["shrinks", (buffer: any) => buffer.resize(16)],
  ["shrinks past the start", (buffer: any) => buffer.resize(0)],
  ["grows", (buffer: any) => buffer.resize(40)],
])("an array notices that its buffer %s", (_, change) => {
  const { runtime, run } = emulatedRealm();
  function observe(Kind: any, length?: number) {
    const buffer = run("new ArrayBuffer(24, { maxByteLength: 64 })");
    const array = new Kind(buffer, 8, length);
    change(buffer);
    const fields = [array.length, array.byteOffset, array[1], array[3], Object.keys(array)];
    return [fields.join(), attempt(() => array.join()), attempt(() => [...array].join())];
  }
  expect(observe(runtime.BigInt64Array)).toEqual(observe(BigInt64Array));
  expect(observe(runtime.BigInt64Array, 2)).toEqual(observe(BigInt64Array, 2));
});

test("Node's own test for a typed array accepts one, as lodash's isEqual needs", () => {
  const output = getEngine("node8").run(`${runtimePrelude()}
    require().installTypedArrayMembers();
    var isTypedArray = process.binding("util").isTypedArray;
    print([new (require().BigInt64Array)(1), new Int8Array(1), [], 1].map(isTypedArray).join());`);
  expect(output.trim()).toBe("true,true,false,false");
});

test("the getters that all typed arrays share stay the engine's own", () => {
  const { run, runtime } = emulatedRealm();
  const read = `Object.getPrototypeOf(Int8Array.prototype).__lookupGetter__("length")`;
  const before = run(read);
  expect(new runtime.BigInt64Array(2)).toHaveLength(2);
  expect(run(read)).toBe(before);
});
