// Runs in the engine under test, after a workload's bundle.
import { milliseconds, race, warmUp } from "./support/timing";

declare const workload: { run(input: string | null): unknown };
declare const workloads: (typeof workload)[];

const WARM_UP_MILLISECONDS = 1000;
const ROUND_MILLISECONDS = 2;

/** Answers the first request with a checksum, and each later one with nanoseconds per run. */
export function serveRounds(input: string | null): void {
  const repeat = (count: number): void => {
    while (count--) workload.run(input);
  };
  let iterations = 0;
  function answer(): string | number {
    if (iterations > 0) return (milliseconds(repeat, iterations) * 1e6) / iterations;
    iterations = warmUp(repeat, WARM_UP_MILLISECONDS, ROUND_MILLISECONDS);
    return String(workload.run(input));
  }
  process.stdin.on("data", () => console.log(JSON.stringify(answer())));
}

/** Each workload's checksum, and its nanoseconds per run. */
export function raceWorkloads(input: string | null): [string, number][] {
  const checksums = workloads.map((each) => String(each.run(input)));
  const contenders = workloads.map((each) => (count: number) => {
    while (count--) each.run(input);
  });
  const times = race(contenders, { roundMilliseconds: 20, rounds: 12, warmUpMilliseconds: 20 });
  return times.map((time, index) => [checksums[index], time]);
}
