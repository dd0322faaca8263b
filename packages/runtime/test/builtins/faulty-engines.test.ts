// Engines whose own BigInt is wrong in places.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compilers } from "../../../../test/support/compilers";
import { getEngine } from "../../../../test/support/engines";
import { runtimeDist } from "../../../../test/support/paths";
import { asProgram, runNatively, runtimePrelude } from "../../../../test/support/programs";
import { createRealm } from "../../../../test/support/realm";

const program = asProgram(`
  var seen = [Number(10n ** 19n), Number(2n ** 127n - 1n), (1n << 70000n).toString(2).length];
  var wrap = BigInt.asUintN, values = [2n ** 64n, 2n ** 128n + 5n, -(2n ** 70n), -1n, 255n];
  for (var i = 0; i < values.length; i++) {
    var x = values[i];
    seen.push(BigInt.asUintN(8, x), wrap(33, x), BigInt.asUintN(32, x * x), x << 66000n >> 65999n);
    seen.push(new BigUint64Array([x])[0], x === x + 0n);
  }
  // The uninitialised digit shows once the memory has been used before.
  var wrong = 0, ones = 1n - 2n ** 128n;
  for (var round = 0; round < 50000; round++) {
    if (ones >> 64n !== -(2n ** 64n) || (0n ^ (ones >> 64n)) !== -(2n ** 64n)) wrong++;
  }
  return seen.concat(wrong);`);

describe.each(["node10", "hermes0.12"] as const)("on %s", (name) => {
  const engine = getEngine(name);

  test.each(compilers)("code compiled by $name is right", (compiler) => {
    const output = engine.run(`${runtimePrelude()}${compiler.compile(program)};print(outcome);`);
    expect(output.trim()).toBe(runNatively(program));
  });

  test("the JSBI drop-in is right", () => {
    const output = engine.run(`var exports = {}, module = {};
      ${readFileSync(join(runtimeDist, "script/jsbi.js"), "utf8")}
      var J = module.exports;
      print([J.toNumber(J.BigInt(1e19)), J.asUintN(8, J.BigInt("0x10000000000000001"))].join());`);
    expect(output.trim()).toBe("10000000000000000000,1");
  });

  test("the helpers accept the engine's own bigints", () => {
    const output = engine.run(`${runtimePrelude()} var R = require(), own = BigInt(1e19);
      print([R.ADD(own, R.literal(1)), R.MUL(own, own), R.toNumber(own), R.LT(R.literal(1), own)].join());`);
    expect(output.trim()).toBe([10n ** 19n + 1n, 10n ** 38n, 1e19, true].join());
  });
});

test("an asUintN that leaves a negative value negative is mended", () => {
  const { require } = createRealm({ bigint: true, prepare: "BigInt.asUintN = BigInt.asIntN;" });
  const { asUintN } = require("@anybigint/runtime");
  expect([asUintN(64, -1n), asUintN(0, -1n), asUintN(3, 12n)]).toEqual([2n ** 64n - 1n, 0n, 4n]);
});
