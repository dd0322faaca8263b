// Babel lowers last, when preset-env has already turned classes and named functions into other forms.
import { transformSync } from "@babel/core";
import { readCases } from "./support/fixtures";
import { root } from "./support/paths";
import { asProgram, runNatively, runOnEngine } from "./support/programs";

test("constructors that return a bigint, in one pass with preset-env", () => {
  const programs = readCases("exec/constructors.txt").map(({ body }) => asProgram(body));
  const compiled = programs.map((program) => {
    const { code } = transformSync(program, {
      sourceType: "script",
      targets: "ie 11",
      presets: ["@babel/preset-env"],
      plugins: ["@anybigint/babel-plugin"],
      cwd: root,
      configFile: false,
    })!;
    return { code: code!, needs: [] };
  });
  expect(runOnEngine("node8", compiled)).toEqual(programs.map(runNatively));
});
