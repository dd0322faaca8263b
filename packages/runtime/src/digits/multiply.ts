import { carryColumns } from "./columns";
import { FFT_LIMIT, FFT_THRESHOLD, KARATSUBA_THRESHOLD } from "./constants";
import type { Digits } from "./digit";
import { areDigits, invariant } from "./invariant";
import { multiplyFft } from "./multiply-fft";
import { multiplyKaratsuba } from "./multiply-karatsuba";
import { multiplySchoolbook } from "./multiply-schoolbook";

/** `a * b`, in BASE or, for printing, in a smaller base that is a square. */
export function multiply(a: Digits, b: Digits, base: number): Digits {
  const shorter = b.length;
  if (a.length < shorter) return multiply(b, a, base);
  invariant(areDigits(a, base) && areDigits(b, base), "the factors are in the base");
  const length = a.length + shorter;
  const columns =
    shorter < KARATSUBA_THRESHOLD
      ? multiplySchoolbook(a, b, base)
      : shorter < FFT_THRESHOLD || length > FFT_LIMIT
        ? multiplyKaratsuba(a, b, base, multiply)
        : multiplyFft(a, b, base);
  return carryColumns(columns, length, base);
}
