import { buildSync } from "esbuild";
import { join } from "node:path";
import { createRealm } from "../../../../test/support/realm";
import { BASE, BITS, MASK } from "../../src/digits/constants";

/** The exports of modules of the digit code, from its source, with the invariants and without BigInt. */
export function loadDigits(...modules: string[]) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: modules.map((name) => `export * from "./${name}";`).join(""),
      resolveDir: join(__dirname, "../../src/digits"),
    },
    bundle: true,
    format: "iife",
    globalName: "digits",
    write: false,
  });
  // A realm's globals are slow to read, so the hot ones become parameters.
  return createRealm({ bigint: false }).run(
    `((Math, Array) => { ${outputFiles[0].text}; return digits; })(Math, Array)`,
  );
}

export function toDigits(x: bigint, base = BASE) {
  if (base === 1e6) return chunksOf(x.toString(), 10);
  return chunksOf(x.toString(16), 16);
}

function chunksOf(text: string, radix: number) {
  const digits = [];
  for (let end = text === "0" ? 0 : text.length; end > 0; end -= 6) {
    digits.push(parseInt(text.substring(end - 6, end), radix));
  }
  return digits;
}

export function fromDigits(digits: number[]) {
  const hex = digits.map((digit) => digit.toString(16).padStart(BITS / 4, "0"));
  return BigInt("0x0" + hex.reverse().join(""));
}

/** Compares without printing thousands of digits. */
export function expectDigits(actual: number[], expected: bigint, label: string, base = BASE) {
  const wanted = toDigits(expected, base);
  const firstWrong = wanted.findIndex((digit, i) => !Object.is(digit, actual[i]));
  // Thousands of cases go through here, and `expect` is slow.
  if (firstWrong < 0 && actual.length === wanted.length) return;
  throw new Error(
    `${label}: ${actual.length} digits for ${wanted.length}, first wrong at ${firstWrong}`,
  );
}

export const SHAPES = ["random", "ones", "sparse", "edges", "half"] as const;

/** A number of exactly this many digits. Most shapes provoke long carries or the largest sums. */
export function shaped(shape: (typeof SHAPES)[number], length: number, seed: number) {
  let state = ((seed * 7919 + length) % 2147483646) + 1;
  const next = () => (state = (state * 48271) % 2147483647) >> 4;
  const digit = {
    random: () => next() & MASK,
    ones: () => MASK,
    sparse: () => (next() % 16 ? 0 : next() & MASK),
    edges: () => [0, 1, MASK - 1, MASK, MASK, BASE / 2][next() % 6],
    half: () => 0x7ff800,
  }[shape];
  const digits = Array.from({ length }, digit);
  digits[length - 1] ||= 1;
  return fromDigits(digits);
}

export const around = (size: number) => [size - 1, size, size + 1];
