// Timing that runs inside the engine under test. It needs no more than ES5's library.

/** Does its work this many times. */
export type Contender = (iterations: number) => unknown;

export interface RaceOptions {
  /** How long one contender runs without a break. */
  roundMilliseconds?: number;
  rounds?: number;
  /** How long each contender runs before it is timed, so that the engine has compiled it. */
  warmUpMilliseconds?: number;
}

/** Hermes has only whole milliseconds. */
const hasFineClock = typeof process !== "undefined" || typeof performance !== "undefined";

function now(): number {
  if (typeof process === "undefined") return hasFineClock ? performance.now() : Date.now();
  const time = process.hrtime();
  return time[0] * 1e3 + time[1] / 1e6;
}

export function milliseconds(contender: Contender, iterations: number): number {
  const start = now();
  contender(iterations);
  return now() - start;
}

/** The milliseconds of one iteration. A coarse clock is read from one of its ticks to another. */
function timeRound(contender: Contender, iterations: number, round: number): number {
  if (hasFineClock) return milliseconds(contender, iterations) / iterations;
  const batch = Math.ceil(iterations / 32);
  const before = now();
  let start = before;
  while (start === before) start = now();
  let done = 0;
  let end = start;
  // The last batch ends a little after a tick: by less than a batch, and less than a millisecond.
  for (; end - start < (done < 24 * batch ? 24 : round); end = now(), done += batch)
    contender(batch);
  return (end - start) / done;
}

/** Runs the contender for a while, and returns how many iterations fill a round. */
export function warmUp(contender: Contender, duration: number, round: number): number {
  let iterations = 1;
  for (let spent = 0; spent < duration;) {
    const time = milliseconds(contender, iterations);
    spent += time;
    iterations = Math.ceil(iterations * Math.min(round / time, 4));
  }
  return iterations;
}

/**
 * Nanoseconds per iteration for each contender: the best of many short rounds, taken in turns so
 * that other load on the machine hits all alike. One whose single iteration outlasts a round sits
 * out rounds in proportion, but runs at least three.
 */
export function race(contenders: Contender[], options: RaceOptions = {}): number[] {
  const { roundMilliseconds = 4, rounds = 20, warmUpMilliseconds = 60 } = options;
  const counts = contenders.map((each) => warmUp(each, warmUpMilliseconds, roundMilliseconds));
  const best = contenders.map(() => Infinity);
  const spent = contenders.map(() => 0);
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((contender, i) => {
      if (round >= 3 && spent[i] > 2 * round * roundMilliseconds && counts[i] === 1) return;
      const time = timeRound(contender, counts[i], roundMilliseconds);
      spent[i] += time * counts[i];
      best[i] = Math.min(best[i], time * 1e6);
      // A warm-up that other load interrupted leaves too few iterations.
      counts[i] = Math.ceil((roundMilliseconds * 1e6) / best[i]);
    });
  }
  return best;
}
