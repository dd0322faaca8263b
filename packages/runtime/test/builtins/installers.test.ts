import { buildSync } from "esbuild";
import { inspect } from "node:util";
import { getEngine } from "../../../../test/support/engines";
import { root } from "../../../../test/support/paths";
import { runtimePrelude } from "../../../../test/support/programs";
import { createRealm } from "../../../../test/support/realm";
import { emulatedRealm } from "./support";

const installAll = (runtime: any) =>
  Object.keys(runtime).forEach((name) => name.startsWith("install") && runtime[name]());

/** Every method and accessor that an installer might touch, by its path. */
const LIST_METHODS = `new Map(Object.entries({
    globalThis, Object, Map, ArrayBuffer, object: Object.prototype, array: Array.prototype,
    map: Map.prototype, set: Set.prototype, weakMap: WeakMap.prototype, weakSet: WeakSet.prototype,
    typed: Object.getPrototypeOf(Int8Array.prototype), format: Intl.NumberFormat.prototype,
    view: DataView.prototype,
  }).flatMap(([owner, target]) => Object.entries(Object.getOwnPropertyDescriptors(target))
    .map(([key, { value, get, enumerable }]) => [owner + "." + key, [value ?? get, enumerable]])))`;

function changedBy(run: (code: string) => any, action: () => void) {
  const before = run(LIST_METHODS);
  action();
  return [...run(LIST_METHODS)]
    .map(([path, [now, enumerable]]) => ({ path, now, enumerable, old: before.get(path)?.[0] }))
    .filter(({ now, old }) => !Object.is(now, old));
}

test("where BigInt is native, nothing changes", () => {
  const { run, require } = createRealm({ bigint: true });
  expect(changedBy(run, () => installAll(require("@anybigint/runtime")))).toEqual([]);
  const { BigInt, BigInt64Array } = require("@anybigint/runtime");
  expect([BigInt === run("BigInt"), BigInt64Array === run("BigInt64Array")]).toEqual([true, true]);
});

test("a replaced method keeps its name and length, and stays out of enumeration", () => {
  const { run, runtime } = emulatedRealm();
  const changes = changedBy(run, () => installAll(runtime));
  expect(changes.map(({ path }) => path)).toEqual(
    expect.arrayContaining(["map.get", "array.filter", "globalThis.Number", "format.format"]),
  );
  for (const { path, now, old, enumerable } of changes.filter(({ old }) => old)) {
    expect([path, now.name, now.length]).toEqual([path, old.name, old.length]);
    // A vm context lists every global that was assigned to.
    if (!path.startsWith("globalThis")) expect([path, enumerable]).toEqual([path, false]);
  }
});

test("only two installers add globals", () => {
  const { run, runtime } = emulatedRealm();
  installAll({ ...runtime, installGlobals() {}, installGlobalBigInt() {} });
  expect(run("typeof BigInt")).toBe("undefined");
  runtime.installGlobals();
  expect(run("[BigInt, BigUint64Array]")).toEqual([runtime.BigInt, runtime.BigUint64Array]);
  expect(run("Object.keys(this).filter((key) => /^Big/.test(key))")).toEqual([]);
});

describe("a second copy of the runtime", () => {
  const { run, runtime, createRequire, big } = emulatedRealm();
  installAll(runtime);
  const other = createRequire()("@anybigint/runtime");

  test("installs nothing again", () => {
    expect(other.toBigInt).not.toBe(runtime.toBigInt);
    expect(changedBy(run, () => [other, runtime].forEach(installAll))).toEqual([]);
  });

  test("shares values, boxes, classes and keys", () => {
    expect(other.BigInt).toBe(runtime.BigInt);
    expect(other.BigInt64Array).toBe(runtime.BigInt64Array);
    expect(String(other.ADD(runtime.toObject(big(2)), other.toBigInt(3)))).toBe("5");
    expect(run("new Set()").add(big(9)).has(other.toBigInt(9))).toBe(true);
    expect([...run("[0, 1]").filter(other.toBigInt)]).toEqual([1]);
    const array = runtime.BigInt64Array.of(big(4));
    expect(other.pack(array)).toEqual(runtime.pack(array));
  });
});

test("with native bigints, the conversions accept values of the JSBI drop-in", () => {
  const { require } = createRealm({ bigint: true });
  const { toBigInt, asIntN, asUintN, toObject } = require("@anybigint/runtime");
  const value = require("@anybigint/runtime/jsbi").BigInt(String(-(2n ** 70n) - 1n));
  expect([toBigInt(value), toObject(value).valueOf()]).toEqual(Array(2).fill(-(2n ** 70n) - 1n));
  expect([asIntN(8, value), asUintN(8, value)]).toEqual([-1n, 255n]);
});

describe.each(["node8", "node0.12", "duktape", "mujs"] as const)("on %s", (name) => {
  test("uncompiled arithmetic throws, for a bigint and for its box", () => {
    const output = getEngine(name).run(`${runtimePrelude()}
      var big = require().toBigInt(5);
      [big, require().toObject(big)].forEach(function (x) {
        [function () { return x * 2; }, function () { return x + ""; }, function () { return x < 9; }]
          .forEach(function (use) { try { print(use()); } catch (error) { print(error.name + ": " + error.message); } });
      });`);
    const refusal = expect.stringMatching(/^TypeError: .*compile this code with anybigint/);
    expect(output.trim().split("\n")).toEqual(Array(6).fill(refusal));
  });
});

test("Node's console prints a literal", () => {
  const { big } = emulatedRealm();
  expect(inspect({ a: big(-5) })).toBe("{ a: -5n }");
  const output = getEngine("node8").run(`${runtimePrelude()}
    var big = require().toBigInt;
    console.log(big(5), [big(1e20)], require().BigInt64Array.of(big(1)));`);
  expect(output.trim()).toBe("5n [ 100000000000000000000n ] BigInt64Array { '0': 1n }");
});

describe("a bundle", () => {
  function bundle(name: string) {
    const contents = `import { ${name} as used } from "@anybigint/runtime"; globalThis.used = used;`;
    const stdin = { contents, resolveDir: root };
    return buildSync({ stdin, bundle: true, write: false, minify: true }).outputFiles[0].text;
  }

  const TELLTALES = {
    installArraySearch: '"lastIndexOf"',
    installCollections: '"getOrInsert"',
    installDataView: "getBigUint64",
    installLocale: "NumberFormat",
    installPredicates: "findLastIndex",
    installSetMethods: "isSubsetOf",
    BigInt64Array: "copyWithin",
    pack: "Cannot pack",
  };

  test.each(Object.entries(TELLTALES))("has %s only if it imports it", (name, telltale) => {
    expect(bundle(name)).toContain(telltale);
    expect(bundle("ADD")).not.toContain(telltale);
  });

  test("keeps the patched methods strict, though the bundle is not", () => {
    const { run } = createRealm({ bigint: false, prepare: "Symbol = undefined;" });
    run(`${bundle("installObjectToString")} used(); ${bundle("installArraySearch")} used();`);
    expect(run("({}).toString.call(null)")).toBe("[object Null]");
    expect(() => run("[].indexOf.call(undefined, 1)")).toThrow(/null or undefined/);
  });
});
