// Multiplication by a floating-point Fourier transform.
//
// Each digit is cut into two signed pieces of at most 2^11, the coefficients of a polynomial. A
// real polynomial of 2m coefficients is known from its remainder modulo X^m - i, which has m
// complex ones. The transform splits X^m - r^2 into X^(m/2) - r and X^(m/2) + r, again and again.
//
// Error bound, with e = 2^-53. A root is off by less than 17e (see `addRoots`), a complex product
// by sqrt(5)e and a sum by e, so one level adds a relative error below 21e. Each level of the two
// forward transforms is sqrt(2) times a unitary map, which keeps relative errors in the 2-norm. In
// the inverse, every input reaches every output along one path, so an output's error is relative to
// the inputs' 1-norm over m, which is at most |x||y| by Cauchy-Schwarz. Up to FFT_LIMIT there are
// at most 19 levels and 2^20 pieces in all, so |x||y| <= 2^19 * 2^22, and a coefficient is off by
// less than (3 * 19 * 21 + 3)e * 2^41 < 0.3. Rounding it gives the exact value.
import { toColumns, type Columns } from "./columns";
import { FFT_LIMIT } from "./constants";
import { digitAt, type Digits } from "./digit";
import { invariant } from "./invariant";

/** Real and imaginary parts in turn. */
type Complexes = number[];

// Node k of the splitting has the children 2k and 2k + 1. Its root r is at 2k and 2k + 1 here, and
// the root's angle, as an exact fraction of pi, at k. Node 1 is X^m - i, whatever m is.
const roots: Complexes = [];
const angles: number[] = [];

/**
 * Sums the series of exp(ix) by Horner's rule, as old engines' Math.sin and Math.cos are too far
 * off. x <= pi/2 is within 2.2e. Step k adds at most 3e, which the later steps scale by x^k / k!.
 * That makes less than 2.2e + 3e * exp(pi/2) < 17e.
 */
export function addRoots(count: number): Complexes {
  for (let node = angles.length; node < count; node += 2) {
    const angle = node ? angles[node >> 1] / 2 : -1 / 4;
    let re = 1;
    let im = 0;
    for (let k = 24; k > 0; k--) {
      const step = (angle * Math.PI) / k;
      const next = 1 - im * step;
      im = re * step;
      re = next;
    }
    angles[node] = angle;
    angles[node + 1] = angle + 1 / 2;
    roots[2 * node] = re;
    roots[2 * node + 1] = im;
    roots[2 * node + 2] = -im;
    roots[2 * node + 3] = re;
  }
  return roots;
}

/** Transforms `size` entries in place, or undoes that but for a factor of `size / 2`. */
function transform(z: Complexes, size: number, undo: boolean): void {
  // Level by level, and not by recursion, which small engines have no stack for.
  for (let step = 2; step < size; step *= 2) {
    const half = undo ? step : (size / step) | 0;
    for (let i = 0, root = (size / half) | 0; i < size; i += half, root += 2) {
      const re = roots[root];
      const im = roots[root + 1];
      for (const end = i + half; i < end; i += 2) {
        const j = i + half;
        const a = z[i];
        const b = z[i + 1];
        const c = z[j];
        const d = z[j + 1];
        if (undo) {
          z[i] = a + c;
          z[i + 1] = b + d;
          z[j] = (a - c) * re + (b - d) * im;
          z[j + 1] = (b - d) * re - (a - c) * im;
        } else {
          const x = c * re - d * im;
          const y = c * im + d * re;
          z[i] = a + x;
          z[i + 1] = b + y;
          z[j] = a - x;
          z[j + 1] = b - y;
        }
      }
    }
  }
}

/** Where piece `index` lives: the first half are the real parts, the second the imaginary ones. */
function position(index: number, size: number): number {
  return 2 * index < size ? 2 * index : 2 * index - size + 1;
}

function spectrum(a: Digits, size: number, pieceBase: number): Complexes {
  const z = toColumns(size, undefined, true);
  for (let i = 0, rest = 0; i < size; i++) {
    if (!(i & 1)) rest += digitAt(a, i >> 1, a.length);
    const high = Math.floor(rest / pieceBase + 0.5);
    z[position(i, size)] = rest - high * pieceBase;
    rest = high;
  }
  transform(z, size, false);
  return z;
}

/** The columns of `a * b`, at most FFT_LIMIT of them, in a base that is a square. */
export function multiplyFft(a: Digits, b: Digits, base: number): Columns {
  const pieceBase = Math.round(Math.sqrt(base));
  const length = a.length + b.length;
  invariant(length <= FFT_LIMIT && pieceBase * pieceBase === base, "the error bound applies");
  // Signed pieces can carry into one more piece for each factor.
  let size = 4;
  while (size <= 2 * length) size *= 2;
  addRoots(size >> 1);
  const x = spectrum(a, size, pieceBase);
  const y = a === b ? x : spectrum(b, size, pieceBase);
  for (let i = 0; i < size; i += 2) {
    const re = x[i] * y[i] - x[i + 1] * y[i + 1];
    x[i + 1] = x[i] * y[i + 1] + x[i + 1] * y[i];
    x[i] = re;
  }
  transform(x, size, true);
  // A coefficient is at most (FFT_LIMIT + 1) * 2^22, so a column is below 2^53 - 2^48.
  const columns = toColumns(length);
  for (let i = 0; i < 2 * length; i++) {
    const coefficient = (x[position(i, size)] * 2) / size;
    invariant(Math.abs(coefficient - Math.round(coefficient)) < 0.3, "the error is below 0.3");
    columns[i >> 1] += Math.floor(coefficient + 0.5) * (i & 1 ? pieceBase : 1);
  }
  return columns;
}
