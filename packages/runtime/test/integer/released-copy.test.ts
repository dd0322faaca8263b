// A page may hold this runtime beside the first released one, whose script build is stored here.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { getEngine } from "../../../../test/support/engines";
import { runtimeDist } from "../../../../test/support/paths";

const scripts = {
  released: readFileSync(join(__dirname, "released-runtime.txt"), "utf8"),
  current: readFileSync(join(runtimeDist, "script/index.js"), "utf8"),
};
const values = [0n, -7n, 2n ** 53n - 1n, 2n ** 64n - 1n, -(3n ** 200n)];

/** Each copy computes with a value of its own and one of the other's. */
const program = `
  [[released, current], [current, released]].forEach(function (copies) {
    var own = copies[0], other = copies[1];
    texts.forEach(function (left) {
      texts.forEach(function (right) {
        var a = own.toBigInt(left), b = other.toBigInt(right), refused = false;
        try { JSON.stringify(b); } catch (error) { refused = error instanceof TypeError; }
        var results = [own.ADD(a, b), own.MUL(a, b), own.XOR(a, b), own.LT(a, b), own.SEQ(a, b)];
        print(results.concat(own.toBoolean(b), own.typeOf(b), b.toString(16), refused).join());
      });
    });
  });`;
const lines = values.flatMap((a) =>
  values.map((b) =>
    [a + b, a * b, a ^ b, a < b, a === b, !!b, "bigint", b.toString(16), true].join(),
  ),
);

describe.each(["node8", "hermes", "duktape"])("on %s", (engine) => {
  test.each([
    ["released", "current"],
    ["current", "released"],
  ])("the copies accept each other's values when the %s one loads first", (...order) => {
    const loads = order.map(
      (name) => `var ${name} = {};
        (function (exports, module) { ${scripts[name]} })(${name}, {});`,
    );
    const output = getEngine(engine).run(`
      if (typeof BigInt !== "undefined") throw new Error("This engine has BigInt");
      var texts = ${JSON.stringify(values.map(String))};
      ${loads.join("\n")} ${program}`);
    expect(output.trimEnd().split("\n")).toEqual([...lines, ...lines]);
  });
});
