// With `repairPow`, Math.pow must give what `**` gives natively, in every mode.
import { compilers } from "./support/compilers";
import { asProgram, runNatively, runOnEngine } from "./support/programs";

// Properties stand for what comes from other files: nothing is known of them.
const VALUES = `var from = { three: BigInt(3), fifty: BigInt(50), half: 0.5, text: "4", box: Object(BigInt(2)) };`;
const BODIES = [
  "return Math.pow(3n, 50n);",
  "return Math.pow(from.three, from.fifty) % 1000n;",
  "var cube = Math.pow(from.three, 3n); return [Math.pow(cube, cube) + 1n, typeof cube, cube === 27n];",
  "return Math.pow(0n, from.three) ? 'some' : 'none';",
  "return [Math.pow(from.text, from.half), Math.pow(from.half, 2), Math.pow(from.none, from.half)];",
  "return Math.pow(from.box, from.three);",
  "return Math.pow(from.three, from.half);",
  "return Math.pow(from.three, -1n);",
  "var helpers = {}; helpers.pow = Math.pow; return helpers.pow(from.three, 40n);",
  "eval('var other'); return Math.pow(from.three, 40n);",
  "const { pow } = Math; return pow(from.three, 40n);",
].map((body) => VALUES + body);

const expected = BODIES.map((body) =>
  runNatively(asProgram(`Math.pow = (a, b) => a ** b; ${body}`)),
);

describe.each(compilers)("$name", (compiler) => {
  const compile = (body: string, options: object) =>
    compiler.compile(asProgram(body), {
      options: { repairPow: true, warnings: false, ...options },
    });

  test.each([{ mode: "native" }, { mode: "literals" }, { targets: { chrome: "100" } }])(
    "with %j",
    (options) => {
      const compiled = BODIES.map((body) => compile(body, { ...options, protectOperators: false }));
      expect(compiled.map(runNatively)).toEqual(expected);
      expect(compiled.join()).not.toMatch(/\*\*|require/);
    },
  );

  test.each(["node8", "current"] as const)("lowered, on %s", (engine) => {
    const programs = BODIES.map((body) => ({
      code: compile(body, { mode: "runtime" }),
      needs: [],
    }));
    expect(runOnEngine(engine, programs)).toEqual(expected);
  });

  test("without the option, it throws as it does natively", () => {
    const compiled = compile(BODIES[0], { mode: "native", repairPow: false });
    expect(runNatively(compiled)).toBe("throws TypeError");
  });

  test("a file that replaces Math.pow keeps its own", () => {
    const body =
      "var old = Math.pow; Math.pow = function (a, b) { return old(a, b) + 1; }; return Math.pow(2, 3);";
    expect(runNatively(compile(body, { mode: "native" }))).toBe("9");
  });
});
