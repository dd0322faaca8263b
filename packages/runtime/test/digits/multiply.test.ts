import {
  BASE,
  FFT_LIMIT,
  FFT_THRESHOLD,
  KARATSUBA_THRESHOLD,
  STRIP,
} from "../../src/digits/constants";
import { around, expectDigits, fromDigits, loadDigits, shaped, SHAPES, toDigits } from "./support";

const modules = [
  "columns",
  "multiply",
  "multiply-fft",
  "multiply-karatsuba",
  "multiply-schoolbook",
];
const digits = loadDigits(...modules);

const carried = (name: string) => (a, b, base) =>
  digits.carryColumns(digits[name](a, b, base, digits.multiply), a.length + b.length, base);

function checkProducts(multiply, longer: number, shorter: number, base = BASE) {
  for (const shape of SHAPES) {
    const [a, b] = [shaped(shape, longer, 1), shaped(shape, shorter, 2)].sort((p, q) =>
      p < q ? 1 : -1,
    );
    const [x, y] = [toDigits(a, base), toDigits(b, base)];
    const label = `${shape}, ${longer} by ${shorter} digits`;
    expectDigits(multiply(x, y, base), a * b, label, base);
    if (longer === shorter) expectDigits(multiply(x, x, base), a * a, `square of ${label}`, base);
  }
}

describe.each(["multiplySchoolbook", "multiplyKaratsuba", "multiplyFft"])("%s", (name) => {
  const lengths = [1, 2, 3, ...[1, 2, 3, 4, 7].flatMap((strips) => around(strips * STRIP))];

  test.each([BASE, 1e6])("is exact around each multiple of a strip, in base %d", (base) => {
    for (const longer of lengths) {
      for (const shorter of lengths.filter((length) => length <= longer)) {
        checkProducts(carried(name), longer, shorter, base);
      }
    }
  });
});

test.each([KARATSUBA_THRESHOLD, 2 * KARATSUBA_THRESHOLD, FFT_THRESHOLD].flatMap(around))(
  "multiplies with a shorter factor of %d digits",
  (length) => {
    for (const longer of [length, 2 * length - 1, 2 * length + 1, 5 * length]) {
      checkProducts(digits.multiply, longer, length);
    }
  },
);

test("multiplies more columns than are kept between calls", () => {
  checkProducts(digits.multiply, 20_000, 4 * STRIP);
});

describe("the Fourier transform", () => {
  test("is exact on the longest product of the largest pieces, and hands longer ones on", () => {
    for (const length of [FFT_LIMIT / 2, FFT_LIMIT / 2 + 1]) {
      // Every piece is -2^11 or next to it, so every coefficient is as large as it can be.
      const a = Array.from({ length }, () => 0x7ff800);
      expectDigits(digits.multiply(a, a, BASE), fromDigits(a) ** 2n, `${length} digits`);
    }
  });

  test("has roots within the 17 units of rounding that its proof assumes", () => {
    const ONE = 1n << 100n;
    const exact = (value: number) => BigInt(Math.round(value * 2 ** 100));
    const roots = digits.addRoots(2 ** 19);
    // A child's square is its parent's root, or minus that. Squaring doubles an error, so if the
    // largest error is E, some such difference is at least 2E - E. Node 1 has i for a parent.
    let worst = 0n;
    for (let node = 1; node < 2 ** 19; node++) {
      const [re, im] = [exact(roots[2 * node]), exact(roots[2 * node + 1])];
      const sign = node & 1 ? -1n : 1n;
      const parent =
        node > 1 ? [0, 1].map((part) => sign * exact(roots[(node & ~1) + part])) : [0n, ONE];
      const off = [(re * re - im * im) / ONE - parent[0], (2n * re * im) / ONE - parent[1]];
      const distance = off[0] ** 2n + off[1] ** 2n;
      if (distance > worst) worst = distance;
    }
    expect(Math.sqrt(Number(worst)) / 2 ** (100 - 53)).toBeLessThan(17);
  });
});
