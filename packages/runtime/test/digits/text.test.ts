import {
  FFT_THRESHOLD,
  HORNER_THRESHOLD,
  KARATSUBA_THRESHOLD,
  RECURSIVE_CONVERSION_THRESHOLD,
} from "../../src/digits/constants";
import { around, expectDigits, loadDigits, shaped, SHAPES, toDigits } from "./support";

const digits = loadDigits("text");

function checkBothWays(x: bigint, radix: number, label: string) {
  const text = x.toString(radix);
  expect([label, digits.print(toDigits(x), radix) === text]).toEqual([label, true]);
  expectDigits(digits.scan(text, 0, radix), x, label);
}

test.each(Array.from({ length: 35 }, (_, i) => i + 2))("prints and scans radix %d", (radix) => {
  const splits = [1, 2, 4, 16].flatMap((factor) => around(factor * RECURSIVE_CONVERSION_THRESHOLD));
  for (const length of [
    1,
    2,
    3,
    ...around(HORNER_THRESHOLD - 1),
    HORNER_THRESHOLD + 1,
    ...splits,
  ]) {
    for (const shape of SHAPES)
      checkBothWays(shaped(shape, length, radix), radix, `${length} ${shape} digits`);
    const power = BigInt(radix) ** BigInt(length * 6);
    for (const x of [power - 1n, power, power + 1n])
      checkBothWays(x, radix, `near power ${length * 6}`);
  }
});

test.each([3 * KARATSUBA_THRESHOLD, 3 * FFT_THRESHOLD, 300 * RECURSIVE_CONVERSION_THRESHOLD])(
  "prints and scans %d digits, with each way of multiplying",
  (length) => {
    for (const radix of [10, 7, 16, 32]) {
      checkBothWays(shaped("random", length, 1), radix, `radix ${radix}`);
      checkBothWays(
        BigInt(radix) ** BigInt(length * 6) - 1n,
        radix,
        `top digits of radix ${radix}`,
      );
    }
  },
);

test("takes for a digit exactly the characters that parseInt does", () => {
  const characters = Array.from({ length: 0x500 }, (_, code) => String.fromCharCode(code));
  for (const radix of [2, 10, 11, 36]) {
    expect(characters.map((character) => digits.scanShort(character, 0, 1, radix))).toEqual(
      characters
        .map((character) => parseInt(character, radix))
        .map((value) => (value >= 0 ? value : -1)),
    );
  }
});
