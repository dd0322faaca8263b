// Digits to and from text, in radix 2 to 36.
import { allocate } from "./allocate";
import { BASE, HORNER_THRESHOLD, INVERSE_BASE, MASK } from "./constants";
import { convert, createPowers, type Powers } from "./convert";
import { trim, type Digits } from "./digit";

/**
 * Text is handled in chunks of two halves, each as many characters as fit in 12 bits. `halves` has
 * a place for the padded text of every half. A tuple, since minifiers keep the names of fields.
 */
type Chunking = [characters: number, base: number, halves: string[], print: Powers, parse: Powers];

const chunkings: Chunking[] = [];

function addChunking(radix: number): Chunking {
  let characters = 0;
  let half = 1;
  for (; half * radix <= 4096; half *= radix) characters += 2;
  const base = half * half;
  return (chunkings[radix] = [
    characters,
    base,
    new Array<string>(half),
    createPowers(BASE, base),
    createPowers(base, BASE),
  ]);
}

function addHalfText(half: number, radix: number, halves: string[]): string {
  return (halves[half] = (halves.length + half).toString(radix).slice(1));
}

function halfText(half: number, radix: number, halves: string[]): string {
  return halves[half] || addHalfText(half, radix, halves);
}

/** The padded text of the chunks from `end` down to `start`. */
function printChunks(
  chunks: Digits,
  start: number,
  end: number,
  radix: number,
  halves: string[],
): string {
  // Engines either copy on every `+` or keep every piece. Joining halves bounds both costs.
  if (end - start > 256) {
    const middle = (start + end) >> 1;
    return [
      printChunks(chunks, middle, end, radix, halves),
      printChunks(chunks, start, middle, radix, halves),
    ].join("");
  }
  let text = "";
  for (const half = halves.length; end-- > start;) {
    const high = (chunks[end] / half) | 0;
    const low = chunks[end] - high * half;
    text += halfText(high, radix, halves) + halfText(low, radix, halves);
  }
  return text;
}

/** `a` is not zero. */
export function print(a: Digits, radix: number): string {
  const { 1: base, 2: halves, 3: powers } = chunkings[radix] || addChunking(radix);
  const chunks = base === BASE ? a : convert(a, 0, a.length, base, powers);
  const top = chunks.length - 1;
  const head = radix === 10 ? "" + chunks[top] : chunks[top].toString(radix);
  return head + printChunks(chunks, 0, top, radix, halves);
}

/**
 * The number that a few characters spell. It is below 2^30, or -1 for a character that is no digit.
 */
export function scanShort(text: string, start: number, end: number, radix: number): number {
  let n = 0;
  while (start < end) {
    const code = text.charCodeAt(start++);
    const value = code < 58 ? code - 48 : (code | 32) > 96 ? (code | 32) - 87 : -1;
    if (value < 0 || value >= radix) return -1;
    n = (n * radix + value) | 0;
  }
  return n;
}

/**
 * The number that the text spells from `start` on. Null if a character is no digit of the radix.
 */
export function scan(text: string, start: number, radix: number): Digits | null {
  const { 0: characters, 1: base, 4: powers } = chunkings[radix] || addChunking(radix);
  const count = ((text.length - start + characters - 1) / characters) | 0;
  const chunks = allocate(count);
  const isShort = count <= HORNER_THRESHOLD && base !== BASE;
  for (let i = count - 1; i >= 0; i--) {
    let chunk = scanShort(text, start, (start = text.length - i * characters), radix);
    if (chunk < 0) return null;
    let at = i;
    if (isShort) {
      // The digits so far, times the base, plus the chunk.
      for (at = 0; at < count - 1 - i; at++) {
        const column = chunks[at] * base + chunk;
        chunks[at] = column & MASK;
        chunk = (column * INVERSE_BASE) | 0;
      }
    }
    chunks[at] = chunk;
  }
  return isShort || base === BASE ? trim(chunks) : convert(chunks, 0, count, BASE, powers);
}
