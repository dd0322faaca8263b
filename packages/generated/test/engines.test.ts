// Code that is lowered at run time must give on real engines what it gives untouched here.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { babel, compilers } from "../../../test/support/compilers";
import { getEngine, type EngineName } from "../../../test/support/engines";
import { readCases, readExecutingCases, type Case } from "../../../test/support/fixtures";
import { runtimeDist } from "../../../test/support/paths";
import {
  asProgram,
  downlevel,
  runNatively,
  runOnEngine,
  SKIPPED,
} from "../../../test/support/programs";

const options = { mode: "runtime", generatedCode: true, warnings: false };

/** Adds the entry to the `require` that gives the runtime. */
const ENTRY = `require = (function (runtime, module) {
  (function (require) {${readFileSync(join(runtimeDist, "cjs/generated.js"), "utf8")}})(require);
  return function (name) { return /generated$/.test(name) ? module.exports : runtime; };
})(require(), {});\n`;

function differences(engine: EngineName, cases: Case[], compile: (program: string) => string) {
  const programs = cases.map(({ body }) => asProgram(body));
  const compiled = programs.map((code, index) => ({
    code: compile(code),
    needs: cases[index].needs,
  }));
  const outcomes = runOnEngine(engine, compiled, ENTRY);
  expect(outcomes.filter((outcome) => outcome !== SKIPPED).length).toBeGreaterThan(
    cases.length * 0.8,
  );
  return cases
    .map(({ title }, index) => ({
      title,
      native: runNatively(programs[index]),
      compiled: outcomes[index],
    }))
    .filter((_, index) => !cases[index].defectOn.includes(engine))
    .filter(({ native, compiled }) => compiled !== native && compiled !== SKIPPED);
}

const cases = readCases("generated-code.txt");

describe.each(compilers)("through $name", (compiler) => {
  const lower = (program: string) => compiler.compile(program, { options });

  test.each(["node8", "current"] as const)("on %s", (engine) => {
    expect(differences(engine, cases, lower)).toEqual([]);
  });

  test("compiled twice", () => {
    expect(differences("node8", cases, (program) => lower(lower(program)))).toEqual([]);
  });

  test("raised again, it needs no runtime", () => {
    for (const { body } of cases) {
      const raised = compiler.compile(lower(asProgram(body)), { options: { mode: "native" } });
      expect(runNatively(raised)).toBe(runNatively(asProgram(body)));
    }
  });

  test("the entry is not compiled again", () => {
    const entry = readFileSync(join(runtimeDist, "esm/generated.js"), "utf8");
    const compiled = compiler.compile(entry, { options, sourceType: "module" });
    expect(compiled).not.toContain('from "@anybigint/runtime"');
  });
});

test.each(["node0.12", "duktape"] as const)("in ES5, on %s", (engine) => {
  const lower = (program: string) => downlevel(babel.compile(program, { options }), { ie: "11" });
  expect(differences(engine, cases, lower)).toEqual([]);
});

test(`every executing case as generated code, on ${getEngine("node8").label}`, () => {
  // Generated code keeps its syntax, so these are the cases whose syntax Node 8 has.
  const all = readExecutingCases().filter(
    ({ body }) => !/\?[.?]|(&&|\|\|)=|\d_\d|catch \{|#\w|class\b/.test(body),
  );
  const generate = (program: string) => `require("/generated").installGeneratedCode();
    var outcome = Function(${JSON.stringify(`${program}; return outcome`)})();`;
  expect(differences("node8", all, generate)).toEqual([]);
});
