// Runs a seed's program untouched, and compiled with and without BigInt in the realm.
import { createRealm } from "../support/realm";
import { loading, PIPELINES, type Host, type Pipeline } from "./pipelines";
import { SEPARATOR } from "./program";
import { sampleOf, type Choice, type Sample } from "./samples";

export interface Result {
  seed: number;
  kind: string;
  pipeline: string;
  /** "set aside": it differs, and another pass is to blame. */
  verdict: "same" | "different" | "set aside";
  /** The first entry of the log that differs. */
  detail?: string;
}

/**
 * For a second opinion. With a bigint on the left and an object on the right, V8 compares through a
 * Number: `-1n <= ["1.5"]` is true, though `["1.5"] >= -1n` is rightly false.
 */
const COMPARE_AS_SPECIFIED = `function compare(a, b, test) {
  const primitive = (x) => {
    const value = Object(x) === x ? x.valueOf() : x;
    return Object(value) === value ? x.toString() : value;
  };
  return test(primitive(a), primitive(b));
}`;

/** Without our plugin `**` becomes `Math.pow`. That alone must not set a program aside. */
const POW_FOR_BIGINTS = "Math.pow = (a, b) => a ** b;";

/** A wrong rewrite can make a loop endless. */
const LIMIT = { timeout: 5000 };

type Realm = ReturnType<typeof createRealm>;

function logOf(run: () => string): string[] {
  try {
    return String(run()).split(SEPARATOR);
  } catch (error) {
    return [`fails with ${String(error).split("\n", 1)}`];
  }
}

function run(realm: Realm, passes: Pipeline, compile: () => string): string[] {
  return logOf(() => realm.run(loading(compile(), passes), LIMIT));
}

/** The index of the first entry that differs, or Infinity. */
function departure(expected: string[], found: string[]): number {
  const longer = expected.length > found.length ? expected : found;
  const index = longer.findIndex((_, at) => expected[at] !== found[at]);
  return index < 0 ? Infinity : index;
}

class Comparison {
  private readonly oracle = createRealm({ bigint: true, prepare: COMPARE_AS_SPECIFIED });
  private readonly control = createRealm({ bigint: true, prepare: POW_FOR_BIGINTS });
  /** Installers do nothing where BigInt is native, so this one can serve every seed. */
  private readonly native = createRealm({ bigint: true });

  constructor(
    private readonly host: Host,
    private readonly choice?: Choice,
  ) {}

  private untouched({ script }: Sample) {
    return logOf(() => this.oracle.run(`${script}; outcome`));
  }

  /** Whether the other passes are to blame for entry `at` of the log that was found. */
  private isExcused(
    { pipeline, passes, source }: Sample,
    expected: string[],
    found: string[],
    at: number,
  ) {
    if (pipeline === "alone") return false;
    const departs = (realm: Realm, passes: Pipeline, withPlugin: boolean) =>
      departure(
        expected,
        run(realm, passes, () => this.host(source, passes, withPlugin)),
      );
    // Output that does not even parse has no place where it starts to differ.
    const isMalformed = found[0].startsWith("fails with SyntaxError");
    if (departs(this.control, passes, false) <= (isMalformed ? expected.length : at)) return true;
    // SWC leaves the `yield` of `f?.(yield -x)` in ES5, where it happens to parse as a subtraction.
    if (
      isMalformed &&
      passes.target === "es5" &&
      /\byield\b/.test(this.host(source, passes, false))
    )
      return true;
    // Minifiers drop unused arithmetic although it may throw, and not always the same in both.
    const hasLostError = !!passes.minify && /^\w*Error$/.test(expected[at]);
    return hasLostError && departs(createRealm({ bigint: false }), PIPELINES.alone, true) > at;
  }

  of(seed: number): Result {
    const sample = sampleOf(seed, this.choice);
    const expected = this.untouched(sample);
    if (/^(throws|fails)/.test(expected[0]))
      throw new Error(`Seed ${seed} ${expected[0]} outside its own guards`);
    const result: Result = { seed, kind: sample.kind, pipeline: sample.pipeline, verdict: "same" };
    // A patch lasts, so in a shared realm one program's installer would stand in for another's.
    const realms = { emulated: createRealm({ bigint: false }), native: this.native };
    let code: string | undefined;
    for (const [engine, realm] of Object.entries(realms)) {
      const found = run(
        realm,
        sample.passes,
        () => (code ??= this.host(sample.source, sample.passes, true)),
      );
      if (departure(expected, found) === Infinity) continue;
      const specified = this.untouched(sampleOf(seed, this.choice, true));
      const at = Math.max(departure(expected, found), departure(specified, found));
      if (at === Infinity) continue;
      result.detail = `${engine}, entry ${at}: ${found[at]} instead of ${expected[at]}`;
      if (!this.isExcused(sample, expected, found, at)) return { ...result, verdict: "different" };
      result.verdict = "set aside";
    }
    return result;
  }
}

export function* compare(host: Host, seeds: Iterable<number>, choice?: Choice): Generator<Result> {
  const comparison = new Comparison(host, choice);
  for (const seed of seeds) yield comparison.of(seed);
}

export function* range(first: number, count: number): Generator<number> {
  for (let seed = first; seed < first + count; seed++) yield seed;
}

export function findDifference(host: Host, count: number, choice?: Choice): Result | undefined {
  for (const result of compare(host, range(1, count), choice))
    if (result.verdict === "different") return result;
  return undefined;
}
