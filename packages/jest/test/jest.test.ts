import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { createProject } from "../../../test/install/projects";
import { root } from "../../../test/support/paths";

const transformer = join(__dirname, "../dist/index.js");

const CHECKS = `
  const big = cube(2n ** 40n);
  test("is emulated", () => expect(Function("x", "return typeof x")(big)).toBe("object"));
  test("compares", () => {
    expect(big).toBe(2n ** 120n);
    expect(big).not.toBe(2n ** 121n);
    expect(big).toBeGreaterThan(5n);
    expect(big - big).toBeFalsy();
    expect([1n, big]).toContain(2n ** 120n);
    expect({ a: [big] }).toStrictEqual({ a: [2n ** 120n] });
    expect(new Map([[1n, big]])).toEqual(new Map([[1n, 2n ** 120n]]));
    expect(new Set([1n])).not.toEqual(new Set([2n]));
    expect(big).toEqual(expect.any(BigInt));
    expect({ n: 5n }).toMatchInlineSnapshot(\`
      {
        "n": 5n,
      }
    \`);
  });
  test("differs", () => expect({ n: 1n + 1n }).toEqual({ n: 3n }));`;

const project = createProject({
  "package.json": "{}",
  "node_modules/common/index.js": "exports.cube = (x) => x ** 3n;",
  "babel.config.js": `module.exports = (api) => ({
    presets: api.caller((caller) => caller.supportsStaticESM) ? [] : [
      [${JSON.stringify(require.resolve("@babel/preset-env"))}, { targets: "chrome 49" }],
      ${JSON.stringify(require.resolve("@babel/preset-typescript"))},
    ],
  });`,
  "fee.ts": "export function fee(n: bigint) {\n  if (n > 9n) return n ** 2n;\n  return 0n;\n}",
  "setup.js":
    "module.exports = () => { if (Function('x', 'return typeof x')(1n) !== 'bigint') throw 0; };",
  "rate.js": "exports.rate = 1n;",
  "a.test.ts": `import { cube } from "common"; import { fee } from "./fee"; import { rate } from "./rate";
    jest.mock("./rate", () => ({ rate: 5n * 2n }));
    test("mocks", () => expect(fee(rate as bigint)).toBe(100n));${CHECKS}`,
  "b.test.mjs": `import { cube } from "common"; import { expect } from "@jest/globals";${CHECKS}`,
});

function runJest(config: object, ...args: string[]) {
  const whole = {
    transform: { "\\.[cm]?[jt]sx?$": transformer },
    transformIgnorePatterns: [],
    globalSetup: "./setup.js",
    cacheDirectory: project.path("cache"),
    ...config,
  };
  const jest = ["--experimental-vm-modules", join(root, "node_modules/jest/bin/jest.js")];
  const flags = ["--config", JSON.stringify(whole), "--json", "--ci", "-i"];
  return JSON.parse(project.attempt([process.execPath, ...jest, ...flags, ...args]).stdout);
}

test("CommonJS and ES modules run on emulated values, with mocks, matchers and coverage", () => {
  const { testResults, coverageMap } = runJest({ collectCoverageFrom: ["fee.ts"] }, "--coverage");
  expect(testResults).toHaveLength(2);
  for (const { assertionResults, message } of testResults) {
    const failed = assertionResults.filter(({ status }) => status !== "passed");
    expect(failed.map(({ title }) => title)).toEqual(["differs"]);
    expect(stripVTControlCharacters(message)).toMatch(
      /"n": 3n,[^]*"n": 2n,[^]*> \d+ \| +test\("differs"/,
    );
  }
  const { statementMap, s: counts } = coverageMap[project.path("fee.ts")];
  const missed = Object.keys(counts).filter((key) => counts[key] === 0);
  expect(missed.map((key) => statementMap[key].start.line)).toEqual([3]);
});

test("a configuration that would leave the runtime native is refused", () => {
  const { testResults } = runJest({ transformIgnorePatterns: ["/runtime/"] }, "a.test");
  expect(testResults[0].message).toContain("Set `transformIgnorePatterns: []`");
});
