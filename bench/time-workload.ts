// Runs in the engine under test, after a workload's bundle.
import { milliseconds, race, warmUp } from "./support/timing";

declare const workload: { run(input: string | null): unknown };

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

/** The checksum, and the nanoseconds per run. */
export function timeAlone(input: string | null): [string, number] {
  const checksum = String(workload.run(input));
  const repeat = (count: number): void => {
    while (count--) workload.run(input);
  };
  return [
    checksum,
    race([repeat], { roundMilliseconds: 10, rounds: 40, warmUpMilliseconds: 1 })[0],
  ];
}
