// Builds a library with and without the plugin, checks that both agree, and times them.
import { geometricMean } from "../support/report";
import { buildLibrary } from "./builds";
import { checksum, repeatingScript, type Engine } from "./engines";
import type { Library } from "./libraries";
import type { Result } from "./report";
import { timeScripts, type Effort } from "./timing";
import type { Lowering } from "./webpack";

export interface Plan {
  engines: Engine[];
  effort: Effort;
  /** Without one, the untouched build meets itself, which shows the noise. */
  lowering?: Lowering;
}

type Builds = Pick<Result, "untouched" | "lowered">;

/** Throws unless both builds give the same result on every engine. */
export async function buildAndCheck(
  library: Library,
  { engines, lowering }: Plan,
): Promise<Builds> {
  const untouched = await buildLibrary(library, true);
  const lowered = await buildLibrary(library, true, lowering);
  const input = library.input?.();
  for (const engine of engines) {
    if (checksum(engine, untouched.code, input) !== checksum(engine, lowered.code, input)) {
      throw new Error(`${lowered.file} and ${untouched.file} disagree on ${engine.label}.`);
    }
  }
  return { untouched, lowered };
}

export async function measure(library: Library, plan: Plan): Promise<Result> {
  const { untouched, lowered } = await buildAndCheck(library, plan);
  const input = library.input?.();
  const ratios: number[] = [];
  for (const engine of plan.engines) {
    const scripts = [untouched, lowered].map(({ code }) => repeatingScript(engine, code, input));
    const rounds = await timeScripts(engine, scripts, plan.effort);
    ratios.push(geometricMean(rounds.map(([before, after]) => after / before)));
    const each = rounds.map(
      ([before, after]) =>
        `${after.toFixed(2)}/${before.toFixed(2)} ms = ${(after / before).toFixed(2)}`,
    );
    console.error(`${library.name} on ${engine.label}: ${each.join(", ")}`);
  }
  return { library, untouched, lowered, ratios };
}
