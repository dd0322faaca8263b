// Runs inside the engine under test: how time and memory grow with a very large number.
import JSBI from "@anybigint/runtime/jsbi";
import { createRandom, randomText } from "../support/random";

function createOperations(length: number): Record<string, () => unknown> {
  const random = createRandom(length);
  const text = randomText(random, length, 10);
  const a = JSBI.BigInt(text);
  const b = JSBI.BigInt(randomText(random, length, 10));
  const product = JSBI.multiply(a, b);
  const dividend = JSBI.add(product, JSBI.BigInt(12345));
  // Each operation checks another: a wrong product or text fails here too.
  const expect = (name: string, holds: boolean): void => {
    if (!holds) throw new Error(`${name} is wrong at ${length} digits`);
  };
  return {
    multiply: () => expect("multiply", JSBI.equal(JSBI.multiply(b, a), product)),
    divide: () => expect("divide", JSBI.equal(JSBI.divide(dividend, b), a)),
    toString: () => expect("toString", a.toString() === text),
    parse: () => expect("parse", JSBI.equal(JSBI.BigInt(text), a)),
  };
}

/** The best of several runs, in nanoseconds. These are too long to escape other load by the clock. */
function processorTime(run: () => unknown): number {
  let best = Infinity;
  for (let runs = 0, spent = 0; runs < 3 || spent < 3e8; runs++) {
    const start = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(start);
    spent += (user + system) * 1e3;
    best = Math.min(best, (user + system) * 1e3);
  }
  return best;
}

/** Nanoseconds by operation, for each length in decimal digits. */
export function measureGrowth(lengths: number[]): Record<string, number[]> {
  const sets = lengths.map(createOperations);
  const times: Record<string, number[]> = {};
  for (const name of Object.keys(sets[0])) {
    times[name] = sets.map((set) => processorTime(set[name]));
  }
  return times;
}

/** How far all four operations raise the process's peak memory, in bytes. Needs a current Node. */
export function measureMemory(length: number): number {
  const before = process.memoryUsage().rss;
  Object.values(createOperations(length)).forEach((operation) => operation());
  return process.resourceUsage().maxRSS * 1024 - before;
}
