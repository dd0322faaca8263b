// Runs inside the engine under test: one step of each algorithm against the next simpler one.
import { carryColumns } from "../../packages/runtime/src/digits/columns";
import { BASE, KARATSUBA_THRESHOLD } from "../../packages/runtime/src/digits/constants";
import type { Digits } from "../../packages/runtime/src/digits/digit";
import { divideDirectly } from "../../packages/runtime/src/digits/divide";
import { divideRecursive } from "../../packages/runtime/src/digits/divide-recursive";
import { multiplyFft } from "../../packages/runtime/src/digits/multiply-fft";
import { multiplyKaratsuba } from "../../packages/runtime/src/digits/multiply-karatsuba";
import { multiplySchoolbook } from "../../packages/runtime/src/digits/multiply-schoolbook";
import { createRandom } from "../support/random";
import { race } from "../support/timing";

type Operation = (a: Digits, b: Digits) => unknown;

function product(algorithm: typeof multiplyKaratsuba): (a: Digits, b: Digits) => Digits {
  return (a, b) => carryColumns(algorithm(a, b, BASE, schoolbook), a.length + b.length, BASE);
}

const schoolbook = product(multiplySchoolbook);

/** Karatsuba all the way down to its threshold. */
function karatsuba(a: Digits, b: Digits): Digits {
  if (a.length < b.length) return karatsuba(b, a);
  if (b.length < KARATSUBA_THRESHOLD) return schoolbook(a, b);
  return carryColumns(multiplyKaratsuba(a, b, BASE, karatsuba), a.length + b.length, BASE);
}

/** Halves the quotient and then the divisor, as it takes both to save anything. */
const divideInHalves: Operation = (a, b) =>
  divideRecursive(a, b, (x, y) => divideRecursive(x, y, divideDirectly));

const contests: Record<string, { simpler: Operation; faster: Operation; scale: number }> = {
  KARATSUBA_THRESHOLD: { simpler: schoolbook, faster: product(multiplyKaratsuba), scale: 1 },
  FFT_THRESHOLD: { simpler: karatsuba, faster: product(multiplyFft), scale: 1 },
  RECURSIVE_DIVISION_THRESHOLD: { simpler: divideDirectly, faster: divideInHalves, scale: 2 },
};

export function randomDigits(length: number, base: number = BASE): Digits {
  const random = createRandom(length);
  const digits = new Array<number>(length);
  for (let i = 0; i < length; i++) digits[i] = (1 + random() * (base - 1)) | 0;
  return digits;
}

/** Throws unless the functions agree. Returns the nanoseconds of each. */
export function raceEqual(functions: (() => unknown)[]): number[] {
  if (new Set(functions.map((run) => JSON.stringify(run()))).size > 1)
    throw new Error("Results differ");
  const contenders = functions.map((run) => (iterations: number) => {
    while (iterations--) run();
  });
  return race(contenders, { roundMilliseconds: 1, rounds: 60 });
}

/** At each length, the time of the faster algorithm over that of the simpler. */
export function measureCrossover(threshold: string, lengths: number[]): number[] {
  const { simpler, faster, scale } = contests[threshold];
  return lengths.map((length) => {
    const a = randomDigits(scale * length + 1);
    const b = randomDigits(length);
    const times = raceEqual([() => simpler(a, b), () => faster(a, b)]);
    return times[1] / times[0];
  });
}
