import { print, scan, scanShort } from "../digits/text";
import { checkSize, fromDigits, fromSafeInteger, magnitude } from "./construct";
import type { Integer } from "./value";

export function toString(x: Integer, radix: number): string {
  if (x.digits === null) {
    if (radix === 10) return "" + x.small;
    // Old engines round longer numbers in other radixes.
    if ((x.small | 0) === x.small) return (x.small | 0).toString(radix);
  }
  const text = print(magnitude(x), radix);
  return x.small < 0 ? "-" + text : text;
}

/** The digits from `start` on, with a sign of 1 or -1. Null if there is none, or anything else. */
export function parseDigits(
  text: string,
  start: number,
  radix: number,
  sign: number,
): Integer | null {
  if (start >= text.length) return null;
  if (text.length - start <= (radix > 10 ? 5 : 9)) {
    const n = scanShort(text, start, text.length, radix);
    return n < 0 ? null : fromSafeInteger(sign * n);
  }
  while (text.charCodeAt(start) === 48) start++;
  if (text.length > 1e7) checkSize(((text.length - start - 1) * Math.log(radix)) / Math.LN2);
  const digits = scan(text, start, radix);
  return digits && fromDigits(sign, digits);
}

function parseWord(text: string): Integer | null {
  const first = text.charCodeAt(0);
  const letter = first === 48 && text.length > 2 ? text.charCodeAt(1) | 32 : 0;
  const radix = letter === 120 ? 16 : letter === 111 ? 8 : letter === 98 ? 2 : 10;
  // 43 is a plus, and 45 a minus.
  const start = radix !== 10 ? 2 : first === 43 || first === 45 ? 1 : 0;
  return parseDigits(text, start, radix, first === 45 ? -1 : 1);
}

// Spelled out, because old engines' `trim` and `\s` have other sets.
const WHITE_SPACE = /[\t-\r\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]/g;

function parsePadded(text: string): Integer | null {
  // Not `split` on the pattern, which MuJS gets wrong past ASCII.
  const words = text.replace(WHITE_SPACE, " ").split(" ").filter(Boolean);
  return words.length > 1 ? null : parseWord(words[0] || "0");
}

/** The specification's StringToBigInt. Null if the text is no integer. */
export function parse(text: string): Integer | null {
  return parseWord(text) || parsePadded(text);
}
