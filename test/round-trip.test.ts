// Lowered code, raised again, must need no runtime and behave as its source does.
import { transformSync } from "@babel/core";
import { readFileSync } from "node:fs";
import { minify_sync as minify } from "terser";
import { generateProgram } from "./generator/programs";
import { babel, compilers } from "./support/compilers";
import { readExecutingCases, readShapeFixtures } from "./support/fixtures";
import { asProgram, runNatively } from "./support/programs";
import { normalise } from "./swc/normalise";

const LOWER = { mode: "runtime", warnings: false };
const RAISE = { mode: "native", protectOperators: false };

const programs = [
  ...readExecutingCases(),
  ...Array.from({ length: 10 }, (_, seed) => ({
    title: `seed ${seed}`,
    body: generateProgram(seed),
  })),
].map(({ title, body }) => {
  const source = asProgram(body);
  return {
    title,
    source,
    native: runNatively(source),
    lowered: babel.compile(source, { options: LOWER }),
  };
});

const fixtures = readShapeFixtures().filter(
  ({ title, error }) => title.startsWith("lower/") && !error,
);

/** The header as a module's would be after a CommonJS transform: `(0, _runtime.ADD)(a, b)`. */
function asCommonJs(code: string): string {
  const imported = /(\w+) = require\("@anybigint\/runtime"\)\.(\w+)/g;
  const names = [...code.matchAll(imported)].map(([, local, name]) => `${name} as ${local}`);
  if (names.length === 0) return code;
  const module = `import { ${names} } from "@anybigint/runtime";\n${code.replace(imported, "unused$1")}`;
  return transformSync(module, {
    plugins: [
      ["@babel/plugin-transform-modules-commonjs", { strictMode: false, allowTopLevelThis: true }],
    ],
    parserOpts: { strictMode: false },
    compact: false,
  }).code;
}

/** The minifier changes the outcome of this case, with or without bigints. */
const BROKEN_BY_TERSER = "language.txt: a default parameter sees the outer variable";

const PUBLISHED = {
  "as it is": (code) => code,
  "as CommonJS": asCommonJs,
  // The minifier may not drop or fold what a case provokes an error with.
  minified: (code) =>
    minify(code, {
      keep_fnames: true,
      keep_classnames: true,
      compress: {
        defaults: false,
        sequences: true,
        join_vars: true,
        conditionals: true,
        comparisons: true,
        booleans: true,
        lhs_constants: true,
      },
    }).code,
};

describe.each(Object.entries(PUBLISHED))("programs that are published %s", (way, publish) => {
  const published = programs.map(({ lowered }) => publish(lowered));

  test.each(compilers)("raised by $name", ({ compile }) => {
    const faults = programs.flatMap(({ title, source, native }, index) => {
      const raised = compile(published[index], { options: RAISE });
      // The realm has no `require`, so a leftover import throws.
      const outcome = runNatively(raised);
      // A generated program may drop the value of an expression that throws, as terser then does.
      const mayDiffer =
        way === "minified" && (title === BROKEN_BY_TERSER || title.startsWith("seed"));
      if (outcome !== native && !(mayDiffer && outcome === runNatively(publish(source))))
        return [{ title, native, outcome }];
      const guards = (code: string) => code.split(/"number"/).length;
      return guards(raised) > guards(source) ? [{ title, raised }] : [];
    });
    expect(faults).toEqual([]);
  });
});

describe.each(compilers)("$name", ({ compile }) => {
  test("a guarded chain of 1,000 operators comes back as it was written", () => {
    const chain = Array(1001).fill("a").join(" + ");
    const lowered = babel.compile(`function f(a) { for (;;) return ${chain}; }`);
    expect(compile(lowered, { options: RAISE })).toContain(`return ${chain};`);
  });

  test("guards on constants and on fused operators leave no trace", () => {
    const steps = ["k = 2n * k - 1n;", "k = 3n * k + k;", "k ^= k >> 3n;", "n -= n * 2n;"];
    const lowered = babel.compile(`function f(n) { let k = 1n; for (;;) { ${steps.join(" ")} } }`);
    const raised = compile(lowered, { options: RAISE });
    expect(steps.filter((step) => !raised.includes(step))).toEqual([]);
  });

  test.each(fixtures)(
    "$title loses its import, and does not grow when lowered again",
    (fixture) => {
      const { inputFile: filename, outputFile, options } = fixture;
      const output = readFileSync(outputFile, "utf8");
      const sourceType = /^(import|export)\b/m.test(output) ? "module" : "script";
      const run = (code: string, more: object) =>
        compile(code, { filename, sourceType, options: { ...options, warnings: false, ...more } });
      expect(run(output, RAISE)).not.toMatch(/@anybigint|_literal|_INC\(/);
      const twice = run(output, LOWER);
      const calls = (code: string) => code.split(/\b_[a-zA-Z]\w*\(/).length;
      expect(calls(twice)).toBe(calls(output));
      // SWC also compiles TypeScript away, so there a third pass is given different code.
      if (/\.tsx?$/.test(filename)) return;
      expect(normalise(run(twice, LOWER), fixture.code, filename)).toBe(
        normalise(twice, fixture.code, filename),
      );
    },
  );
});
