// Times scripts against each other. Each has its own process, because a lowered build may patch
// built-ins. They take short turns and are charged CPU time, so other load hits all alike. Unlike
// the best of many samples, that also charges each for its garbage collection.
import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { binaryOf, type Engine } from "./engines";
import { startRunner, type Progress, type Runner } from "./runner";

export interface Effort {
  /** Processes per script. A JIT does not compile the same code the same way each time. */
  rounds: number;
  /** CPU time that a process on a JIT gets after its first run and before it is timed. */
  warmUpMilliseconds: number;
  timedMilliseconds: number;
}

const TURN_MILLISECONDS = 15;
/** A JIT counts calls, so a slow build needs more time to get as warm. */
const WARM_UP_RUNS = 40;
const TIMED_RUNS = 12;

function covers(points: Progress[], wanted: Progress): boolean {
  if (points.length < 2) return false;
  const [first, last] = [points[0], points[points.length - 1]];
  return (
    last.runs - first.runs >= wanted.runs &&
    last.milliseconds - first.milliseconds >= wanted.milliseconds
  );
}

async function warmUp(runner: Runner, wanted: Progress): Promise<void> {
  const points: Progress[] = [];
  while (!covers(points, wanted)) {
    const point = await runner.takeTurn(2 * TURN_MILLISECONDS);
    if (point.runs > 0) points.push(point);
  }
}

/** A least-squares slope, since turns end in the middle of runs. */
function millisecondsPerRun(points: Progress[]): number {
  const mean = (of: (point: Progress) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const middle = mean((point) => point.milliseconds);
  return (
    mean((point) => (point.milliseconds - middle) ** 2) /
    mean((point) => (point.milliseconds - middle) * point.runs)
  );
}

async function timeRound(engine: Engine, scripts: string[], effort: Effort): Promise<number[]> {
  const warm = engine.hasJit
    ? { runs: WARM_UP_RUNS, milliseconds: effort.warmUpMilliseconds }
    : { runs: 1, milliseconds: 0 };
  const timed = { runs: TIMED_RUNS, milliseconds: effort.timedMilliseconds };
  const runners = scripts.map((script) => startRunner(binaryOf(engine), engine.flags, script));
  try {
    await Promise.all(runners.map((runner) => warmUp(runner, warm)));
    // The cores of a shared machine differ in speed from one second to the next.
    runners.forEach((runner) => runner.pinTo(process.pid % availableParallelism()));
    await sleep(TURN_MILLISECONDS);
    const points = runners.map((): Progress[] => []);
    while (!points.every((each) => covers(each, timed))) {
      for (const [index, runner] of runners.entries()) {
        points[index].push(await runner.takeTurn(TURN_MILLISECONDS));
      }
    }
    return points.map(millisecondsPerRun);
  } finally {
    runners.forEach((runner) => runner.end());
  }
}

/** For each round, the milliseconds per run of each script. */
export async function timeScripts(
  engine: Engine,
  scripts: string[],
  effort: Effort,
): Promise<number[][]> {
  const rounds: number[][] = [];
  while (rounds.length < effort.rounds) rounds.push(await timeRound(engine, scripts, effort));
  return rounds;
}
