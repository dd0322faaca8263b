// What the algorithms' proofs assume. Tests run the source, with these checks; the build removes them.
import { BASE, MAX_SAFE } from "./constants";

export function invariant(holds: boolean, claim: string): void {
  if (!holds) throw new Error("Broken invariant: " + claim);
}

/** Whether every element is a digit in this base. There may be leading zeros. */
export function areDigits(a: number[], base: number = BASE): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== a[i] >>> 0 || a[i] >= base) return false;
  return true;
}

export function isTrimmed(a: number[]): boolean {
  return a[a.length - 1] !== 0;
}

/** Whether a double is an integer that no rounding can have changed. */
export function isExact(n: number): boolean {
  return Math.abs(n) <= MAX_SAFE && Math.floor(n) === n;
}
