// The generated programs must reach each rule that spares a rewrite. So each rule is made to claim
// too much, and some program has to notice.
import { transformSync } from "@babel/core";
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/paths";
import { findDifferences } from "./compare";

const MUTANTS: [rule: string, file: string, right: string, wrong: string][] = [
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

test.each(MUTANTS)("a wrong rule for %s is noticed", async (_, ...mutation) => {
  const plugin = await pluginWith(...mutation);
  const compile = (code, { options }) =>
    transformSync(code, { sourceType: "script", plugins: [[plugin, options]], configFile: false })
      .code;
  expect(findDifferences({ name: "babel", compile }, 1, 1500).next().done).toBe(false);
});
