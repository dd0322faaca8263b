// npm run fuzz -- [--compiler babel|swc] [--seed 1] [--count 10000] [--kind K] [--pipeline P] [--print]
import { parseArgs } from "node:util";
import { compare, range } from "./compare";
import { hostOf, PIPELINES } from "./pipelines";
import { KINDS, sampleOf } from "./samples";

const { values } = parseArgs({
  options: {
    compiler: { type: "string", default: "babel" },
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "10000" },
    kind: { type: "string" },
    pipeline: { type: "string" },
    print: { type: "boolean" },
  },
});

const VALID = { compiler: ["babel", "swc"], kind: KINDS, pipeline: Object.keys(PIPELINES) };
for (const [option, names] of Object.entries(VALID)) {
  if (values[option] !== undefined && !names.includes(values[option]))
    throw new Error(`--${option} must be one of ${names.join(", ")}, not ${values[option]}`);
}
const [seed, count] = (["seed", "count"] as const).map((option) => {
  if (/^\d+$/.test(values[option])) return Number(values[option]);
  throw new Error(`--${option} must be a whole number, not ${values[option]}`);
});

if (values.print) {
  const { kind, pipeline, source } = sampleOf(seed, values);
  console.log(`// ${kind}, ${pipeline}\n${source}`);
} else {
  const tally: Record<string, Record<string, number>> = {};
  for (const result of compare(hostOf(values.compiler), range(seed, count), values)) {
    const { kind, pipeline, verdict, detail } = result;
    for (const row of [`kind ${kind}`, `pipeline ${pipeline}`, "total"])
      (tally[row] ??= { same: 0, different: 0, "set aside": 0 })[verdict]++;
    if (detail) console.log(`${verdict}: seed ${result.seed} (${kind}, ${pipeline}), ${detail}`);
    if (verdict === "different") process.exitCode = 1;
  }
  console.table(Object.fromEntries(Object.entries(tally).sort()));
}
