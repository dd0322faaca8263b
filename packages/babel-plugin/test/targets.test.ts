import { transformSync } from "@babel/core";
import { feature, features } from "caniuse-lite";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import plugin from "..";
import { root } from "../../../test/support/paths";

const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
beforeEach(() => warn.mockClear());

/** What the plugin supplied to a file that uses everything. */
function decide(options: object, babel: object = {}) {
  const { code } = transformSync("export default [1n, new BigInt64Array(1)];", {
    plugins: [[plugin, options]],
    cwd: root,
    ...babel,
  });
  if (!code.includes("@anybigint/runtime")) return "native";
  return code.includes("literal") ? "lowered" : "built-ins";
}

const presetEnv = (targets: unknown) => ({ presets: [["@babel/preset-env", { targets }]] });

test.each([
  ["ie 11", "lowered"],
  ["ios 12, chrome 100", "lowered"],
  [["chrome 38", "safari 17"], "lowered"],
  ["op_mini all, chrome 100", "lowered"],
  ["safari 14, firefox 68", "built-ins"],
  ["ios_saf 14.5", "built-ins"],
  ["safari 15, chrome 67, edge 79, samsung 9.2, node 10.4, safari TP", "native"],
  ["last 1 and_chr version, last 1 and_ff version", "native"],
  ["android >= 5", "lowered"],
  ["and_chr >= 60", "lowered"],
  ["and_ff >= 60", "lowered"],
  ["and_chr >= 90, android >= 90", "native"],
  ["chrome 100 or op_mob >= 40", "lowered"],
  ["and_qq > 10", "lowered"],
  ["op_mob >= 64", "native"],
  [["op_mob 80", "op_mob 40"], "lowered"],
  [{}, "lowered"],
  [[], "lowered"],
  [{ node: "10.3" }, "lowered"],
  [{ node: "10.13" }, "native"],
  [{ node: "current" }, "native"],
  [{ hermes: "0.9" }, "lowered"],
  [{ hermes: 0.12 }, "lowered"],
  [{ hermes: 0.13 }, "native"],
  [{ toaster: 9000, chrome: 100 }, "lowered"],
  [{ constructor: 1 }, "lowered"],
  [{ esmodules: true }, "lowered"],
  [{ browsers: ["safari 14.1"], node: 20 }, "built-ins"],
])("targets %j: %s", (targets, expected) => {
  expect(decide({ targets })).toBe(expected);
});

test("the engine table agrees with Can I Use on every browser version", () => {
  const disagreements = Object.entries(feature(features.bigint).stats).flatMap(([name, versions]) =>
    Object.entries(versions)
      .filter(([version]) => version !== "all")
      .filter(([version, support]) => {
        const targets = { [name]: version.split("-")[0] };
        return (decide({ targets }) !== "lowered") !== support.startsWith("y");
      })
      .map(([version]) => `${name} ${version}`),
  );
  expect(disagreements).toEqual([]);
});

test("a target whose asUintN is wrong gets it mended, and nothing else", () => {
  const compile = (node: number) =>
    transformSync("export default BigInt.asUintN(8, 1n);", {
      plugins: [[plugin, { targets: { node } }]],
    }).code;
  expect(compile(11)).toMatch(/_installAsUintN\(\);\s+export default BigInt.asUintN\(8, 1n\)/);
  expect(compile(12)).not.toContain("import");
});

test.each([
  ["no targets", {}, "lowered"],
  ["old top-level targets", { targets: "ie 11" }, "lowered"],
  ["new top-level targets", { targets: "chrome 100" }, "native"],
  [
    "top-level targets that preset-env follows",
    { targets: "chrome 70", ...presetEnv(undefined) },
    "native",
  ],
  ["targets in preset-env alone", presetEnv("ie 11"), "lowered"],
  [
    "older targets in preset-env",
    { targets: "chrome 100", ...presetEnv("safari 13.1") },
    "lowered",
  ],
  ["much older targets in preset-env", { targets: "chrome 70", ...presetEnv("ie 11") }, "lowered"],
  ["Safari 14 in preset-env", { targets: "chrome 100", ...presetEnv("safari 14") }, "built-ins"],
  ["new targets in preset-env too", { targets: "chrome 100", ...presetEnv("chrome 95") }, "native"],
  [
    "a pass for each preset",
    { targets: "chrome 100", passPerPreset: true, ...presetEnv("ie 11") },
    "lowered",
  ],
])("Babel with %s", (_, babel, expected) => {
  expect(decide({}, babel)).toBe(expected);
});

test.each([
  ["safari 14", "built-ins"],
  ["chrome 100", "native"],
  ["chrome 100, kaios 2.5", "lowered"],
  ["chrome 100, op_mini all", "lowered"],
])("the project's browserslist counts: %s", (query, expected) => {
  const cwd = mkdtempSync(join(tmpdir(), "anybigint-"));
  writeFileSync(join(cwd, ".browserslistrc"), query);
  expect(decide({}, { cwd })).toBe(expected);
  expect(warn).not.toHaveBeenCalled();
  rmSync(cwd, { recursive: true });
});

test("top-level targets that may have lost a browser get one warning", () => {
  expect(decide({}, { targets: "defaults" })).toBe("lowered");
  decide({}, { targets: "node 20" });
  decide({ warnings: false }, { targets: "chrome 100, kaios 2.5" });
  decide({ targets: "chrome 100" }, { targets: "chrome 100" });
  expect(warn).not.toHaveBeenCalled();

  const options = { plugins: [[plugin, {}]], targets: "chrome 100, kaios 2.5" };
  for (const code of ["f(1)", "f(1n, 2n)", "f(3n)"]) transformSync(code, options);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/KaiOS.*`targets` option.*\(1:3\)/)]]);
});

test("the option wins over Babel's targets, and a mode over both", () => {
  expect(decide({ targets: "chrome 100" }, { targets: "ie 11" })).toBe("native");
  expect(decide({ mode: "runtime", targets: "chrome 100" })).toBe("lowered");
  expect(decide({ mode: "native", targets: "ie 11" })).toBe("native");
});

test("`**` stays where no later pass rewrites it", () => {
  const compile = (targets: string) =>
    transformSync("f(a ** b)", {
      plugins: [[plugin, { mode: "native" }]],
      cwd: root,
      ...presetEnv(targets),
    }).code;
  expect(compile("chrome 52")).toContain("f(a ** b)");
  expect(compile("chrome 51")).toContain("f(_pow(a, b))");
});
