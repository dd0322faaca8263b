// Jest moves `jest.mock` above all else in a file, and limits what its factory may name.
import { IMPORT_DATA, PRINT_BIGINTS, type Case, type Pipeline } from "../harness/case";
import { presetEnv } from "./pipelines";

const common = { tool: "jest", engine: "realm", slow: true } as const;
const pipelines: Pipeline[] = [
  { name: "babel-jest", babel: { presets: [presetEnv({ targets: "node 8" })] }, ...common },
  {
    name: "babel-jest with coverage",
    babel: {
      plugins: [["istanbul", { include: ["src/*"] }]],
      presets: [presetEnv({ targets: "node 8" })],
    },
    ...common,
    listings: ["first"],
  },
  { name: "@swc/jest", swc: {}, ...common },
];

const mocking = (name: string, mocks: string, printed: string, prints: string): Case => ({
  name: `Jest with ${name}`,
  pipelines,
  files: { "src/fees.js": "export const fee = 1n, rate = 2n;" },
  main: `${IMPORT_DATA}
    import * as fees from "./fees.js";
    ${mocks}
    test("prints", () => { print(${printed}); ${PRINT_BIGINTS} });`,
  prints,
});

export const jestMocks = [
  mocking("automock", `jest.enableAutomock(); jest.unmock("./data.js");`, "three * three", "9"),
  mocking(
    "operators in a factory",
    `import os from "os";
    jest.mock("os", () => ({ twice: (x) => x + x, pick: (a, b) => a.x && a.x === b && \`\${b}\` }));
    jest.mock("./fees.js", () => ({ ...jest.requireActual("./fees.js"), rate: 7 }));`,
    "os.twice(three), os.twice(big), os.pick({ x: big }, same), fees.fee, fees.rate",
    "6 18014398509481986 9007199254740993 1 7",
  ),
  mocking(
    "a literal in a factory",
    `jest.mock("./fees.js", () => ({ fee: 5n }));`,
    "fees.fee, typeof fees.fee",
    "5 bigint",
  ),
  mocking(
    "a factory that computes",
    `jest.mock("./fees.js", () => {
      const table = { sum: BigInt(4) };
      table.sum *= 5n;
      return { fee: table.sum++ && table.sum, rate: [new Set([7n, 3n + 4n]).size, [20n + 1n].indexOf(table.sum)] };
    });`,
    "fees.fee, fees.rate",
    "21 1,0",
  ),
];
