// The generated programs must reach each rule that spares a rewrite, and each that their kind is
// there for. So each rule is made wrong in turn, and some program has to notice.
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/paths";
import { compare, findDifference } from "./compare";
import { babelHost } from "./pipelines";
import type { Choice } from "./samples";

type Mutant = [rule: string, file: string, right: string, wrong: string];

const OPERATORS: Mutant[] = [
  ["arithmetic", "infer/types.ts", "(mayCoerceToBigInt(other) ? value : 0)", "0"],
  ["sums", "infer/types.ts", "other & (BIGINT | STRING | OBJECTS)", "other & BIGINT"],
  ["equality", "infer/flow/conditions.ts", "node.operator.length < 3", "false"],
  ["typeof", "infer/flow/conditions.ts", "ANY & ~rule[1]", "rule[0]"],
  ["&& and ||", "infer/flow/conditions.ts", "state.join(ifFalse, secondFalse)", "secondFalse"],
  ["calls", "infer/flow/arithmetic.ts", "flow.analysis.convertsToNumber(node.callee)", "true"],
  ["shared answers", "infer/flow/state.ts", "this.lookUp(value.group).cell", "fixed(1)"],
  ["branches", "infer/flow/state.ts", "derived(value.cell, other.cell, union)", "value.cell"],
  ["loops", "infer/flow/state.ts", "entry.depth === this.regions.length", "true"],
  ["closures", "infer/flow/index.ts", "reference.binding.writtenElsewhere", "false"],
  ["strings", "infer/analysis.ts", "object & ~STRING ? ANY", "false ? ANY"],
  ["one guard", "lower/trees.ts", 'use === "number" ||', '!isFirst || use === "number" ||'],
  ["results that must be Numbers", "lower/number-use.ts", "(STRING | OBJECTS)", "0"],
  [
    "the order of errors",
    "lower/number-use.ts",
    'isSimple(context, right, "neverOutOfRange")',
    "true",
  ],
  ["fallbacks", "lower/truth.ts", 'use === "fallback"', "false"],
];

const FUNCTIONS: Mutant[] = [
  ["functions as values", "lower/globals.ts", 'use !== "value" && global === path', "true"],
  ["namespaces as values", "lower/namespaces.ts", "passedOn.has(global) ||", ""],
  ["aliases of the global object", "lower/namespaces.ts", "globalObjects.length > 0", "false"],
  ["spread arguments", "lower/calls.ts", "rule && isSpread", "false"],
  ["computed names", "lower/global-object.ts", "this.mayBeName(key as t.Node)", "false"],
];

const METHODS: Mutant[] = [
  [
    "methods in patterns",
    "lower/patterns.ts",
    "installForProperty(context, propertyName(node));",
    "",
  ],
  ["saved tests", "lower/reflection.ts", "otherUses === 0", "true"],
  ["rest objects", "lower/globals.ts", "context.survey.restObjects.has(binding)", "false"],
];

const SHADOWS: Mutant[] = [
  ["with and eval", "infer/globals.ts", "facts.hiddenGlobals.has(node)", "false"],
  ["guessed globals", "lower/calls.ts", "if (isChecked)", "if (false)"],
  ["generated names", "lower/header.ts", "this.takenNames.has(name) ||", ""],
];

const CHAINS: Mutant[] = [
  ["where a chain stops", "lower/value-of.ts", "if (!link) return", "return"],
  ["optional calls", "lower/value-of.ts", "chain), tested]", "chain), result]"],
];

const CONSTRUCTORS: Mutant[] = [
  ["classes", "lower/constructors.ts", 'node.kind === "constructor"', "false"],
  ["capitals", "lower/constructors.ts", "/^[A-Z]/.test(outerName.name)", "false"],
  [
    "calls without new",
    "lower/constructors.ts",
    'build.logical("&&", isObject, isNew)',
    "isObject",
  ],
  [
    "borrowed prototypes",
    "lower/membership.ts",
    "prototypeBorrowers.add(binding)",
    "prototypeBorrowers",
  ],
];

const PLUGIN = "../../babel-plugin/src";

const AFTER_ES5: Mutant[] = [
  ["Babel's typeof", `${PLUGIN}/source-syntax.ts`, 'helper === "typeof"', "false"],
  ["Babel's spread", `${PLUGIN}/source-syntax.ts`, "ENUMERATES.has(helper)", "false"],
  [
    "Babel's derived classes",
    "lower/constructors.ts",
    "if (isDerivedReturn(node.argument))",
    "if (false)",
  ],
];

const GROUPS: [Choice, Mutant[]][] = [
  [{ kind: "operators", pipeline: "alone" }, OPERATORS],
  [{ kind: "functions", pipeline: "alone" }, FUNCTIONS],
  [{ kind: "methods", pipeline: "alone" }, METHODS],
  [{ kind: "shadows", pipeline: "alone" }, SHADOWS],
  [{ kind: "chains", pipeline: "alone" }, CHAINS],
  [{ kind: "constructors", pipeline: "alone" }, CONSTRUCTORS],
  [{ pipeline: "es5" }, AFTER_ES5],
  [
    { kind: "chains", pipeline: "es2017" },
    [["detached valueOf", "lower/calls.ts", '(args || use === "value")', "args"]],
  ],
  [
    { kind: "functions", pipeline: "coverage" },
    [["counters", "infer/globals.ts", 'node.type === "SequenceExpression"', "false"]],
  ],
  [{ pipeline: "amd" }, [["wrapped modules", `${PLUGIN}/last-turn.ts`, "amd|umd", "umd"]]],
];

async function pluginWith(file: string, right: string, wrong: string) {
  const path = join(root, "packages/compiler/src", file);
  const source = readFileSync(path, "utf8");
  expect(source).toContain(right);
  const mutate = (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, (loaded) =>
      loaded.path === path ? { contents: source.replace(right, wrong), loader: "ts" } : undefined,
    );
  const { outputFiles } = await build({
    entryPoints: [join(root, "packages/babel-plugin/src/index.ts")],
    bundle: true,
    packages: "external",
    platform: "node",
    plugins: [{ name: "mutate", setup: mutate }],
    write: false,
  });
  const module = { exports: {} as any };
  new Function("module", "require", outputFiles[0].text)(module, require);
  return module.exports.default;
}

describe.each(GROUPS)("%j", (choice, mutants) => {
  test.each(mutants)("a wrong rule for %s is noticed", async (_, ...mutation) => {
    const found = findDifference(babelHost(await pluginWith(...mutation)), 1500, choice);
    expect(found).toBeDefined();
    expect([...compare(babelHost(), [found!.seed], choice)][0].verdict).toBe("same");
  });
});
