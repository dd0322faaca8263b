import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root, runtimeDist } from "../../../../test/support/paths";
import { createRealm } from "../../../../test/support/realm";
import { readEmulated } from "../integer/values";

const LARGE = "123456789012345678901234567890";

describe("loads as jsbi does", () => {
  const sum = `JSBI.add(JSBI.BigInt("${LARGE}"), JSBI.BigInt(1)).toString()`;
  const expected = String(BigInt(LARGE) + 1n);

  test.each([
    ["commonjs", `const JSBI = require("@anybigint/runtime/jsbi");`],
    ["module", `import JSBI from "@anybigint/runtime/jsbi";`],
  ])("as %s", (type, load) => {
    const args = [`--input-type=${type}`, "-e", `${load} console.log(${sum});`];
    expect(execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" }).trim()).toBe(
      expected,
    );
  });

  test("from a script tag", () => {
    const script = readFileSync(join(runtimeDist, "script/jsbi.js"), "utf8");
    expect(createRealm({ bigint: false }).run(script + sum)).toBe(expected);
  });
});

describe.each([false, true])("with BigInt in the engine: %s", (bigint) => {
  const realm = createRealm({ bigint });
  const JSBI = realm.require("@anybigint/runtime/jsbi");
  const runtime = realm.require("@anybigint/runtime");

  test("computes with the kind of bigint that compiled code has", () => {
    const compiled = runtime.literal(LARGE);
    expect(typeof compiled).toBe(bigint ? "bigint" : "object");
    const results = [
      JSBI.BigInt(compiled),
      JSBI.add(compiled, JSBI.BigInt(0)),
      JSBI.ADD(runtime.literal(0), compiled),
      JSBI.unaryMinus(runtime.negate(compiled)),
    ];
    expect(bigint ? results : results.map(readEmulated)).toEqual(results.map(() => BigInt(LARGE)));
    runtime.installCollections();
    expect(realm.run("(list) => new Set(list).size")([compiled, ...results])).toBe(1);
    expect([JSBI.equal(compiled, results[0]), JSBI.EQ(compiled, results[0])]).toEqual([true, true]);
  });

  test("its values work in compiled code", () => {
    const value = JSBI.BigInt(LARGE);
    expect(String(runtime.MUL(value, runtime.literal(2)))).toBe(String(BigInt(LARGE) * 2n));
    expect(runtime.typeOf(value)).toBe("bigint");
    expect(runtime.toBoolean(JSBI.subtract(value, value))).toBe(false);
  });

  test("instanceof knows its values, and those of a second copy", () => {
    const other = realm.createRequire()("@anybigint/runtime/jsbi");
    const values = [JSBI.BigInt(0), JSBI.BigInt(LARGE), other.BigInt(LARGE), 1, "1", [], null];
    expect(values.map((x) => x instanceof JSBI)).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
  });

  test("what a program adds to JSBI.prototype shows on its values", () => {
    JSBI.prototype.twice = function () {
      return JSBI.ADD(this, this);
    };
    expect(String(realm.run("(x) => x.twice()")(JSBI.BigInt(4)))).toBe("8");
  });

  test("its methods need no receiver", () => {
    expect(String([1, 2, 3].map(JSBI.BigInt).reduce(JSBI.add))).toBe("6");
  });

  test("refuses what would be silently wrong", () => {
    const one = JSBI.BigInt(1);
    expect(() => one + 1).toThrow("use explicit conversions");
    expect(() => JSBI.add(one, 1)).toThrow("Expected a BigInt, got number");
    expect(() => JSBI.lessThan(undefined, one)).toThrow("Expected a BigInt, got undefined");
    expect(() => new JSBI(1)).toThrow("use JSBI.BigInt");
  });

  test("a write that is out of bounds changes nothing", () => {
    const view = new DataView(new ArrayBuffer(12));
    for (const offset of [5, -1]) {
      expect(() => JSBI.DataViewSetBigInt64(view, offset, JSBI.BigInt(-1))).toThrow(
        expect.objectContaining({ name: "RangeError" }),
      );
    }
    expect(new Uint8Array(view.buffer).every((byte) => byte === 0)).toBe(true);
  });
});
