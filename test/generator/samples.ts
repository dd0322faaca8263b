// What a seed stands for: a kind of program, the program, and the passes around ours.
import { asProgram } from "../support/programs";
import { chains } from "./kinds/chains";
import { constructors } from "./kinds/constructors";
import { functions } from "./kinds/functions";
import { methods } from "./kinds/methods";
import { shadows } from "./kinds/shadows";
import { PIPELINES, type Pipeline } from "./pipelines";
import { asBody, asModule } from "./program";
import { Generator } from "./programs";
import { Random } from "./random";
import { Scene } from "./scene";

const SHORT_KINDS = { functions, methods, shadows, chains, constructors };
export const KINDS = ["operators", ...Object.keys(SHORT_KINDS)];
const SHARE_WITH_OTHER_PASSES = 0.2;

/** Overrides what the seed would choose. */
export interface Choice {
  kind?: string;
  pipeline?: string;
}

export interface Sample extends Required<Choice> {
  passes: Pipeline;
  /** What is compiled. */
  source: string;
  /** A script that does the same, and sets `outcome`. */
  script: string;
}

export function sampleOf(seed: number, choice: Choice = {}, spellsOutComparisons = false): Sample {
  const random = new Random(~seed);
  const [alone, ...others] = Object.keys(PIPELINES);
  const bySeed = [
    random.pick(KINDS),
    random.chance(SHARE_WITH_OTHER_PASSES) ? random.pick(others) : alone,
  ];
  const { kind = bySeed[0], pipeline = bySeed[1] } = choice;
  const passes: Pipeline = PIPELINES[pipeline];
  const isModule = !!passes.modules;
  const variant = { spellsOutComparisons, isLoose: passes.loose, isMinified: passes.minify };
  const program =
    kind === "operators"
      ? new Generator(seed, variant).program()
      : new Scene(seed, variant).programOf(SHORT_KINDS[kind], isModule);
  const script = asProgram((isModule ? '"use strict";' : "") + asBody(program));
  return { kind, pipeline, passes, script, source: isModule ? asModule(program) : script };
}
