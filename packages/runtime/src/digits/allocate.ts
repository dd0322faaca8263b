declare const HermesInternal: unknown;

/** Hermes builds objects and arrays from literals two to four times as fast as with `new`. */
export const prefersLiterals: boolean = typeof HermesInternal === "object";

function fromLiteral(length: number): number[] {
  // prettier-ignore
  const zeros = length <= 12
    ? [0,0,0,0,0,0,0,0,0,0,0,0]
    : length <= 32
    ? [0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]
    : [0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
       0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
       0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0];
  zeros.length = length;
  return zeros;
}

/** An array for the caller to fill completely. */
export function allocate(length: number): number[] {
  if (prefersLiterals === true) return fromLiteral(length);
  // Node 8 allocates inline only if the length is a constant. A word that overflows has this one.
  return length === 4 ? new Array<number>(4) : new Array<number>(length);
}

/** To V8 a literal would be a second kind of array, and every loop would have to handle both. */
export function triple(d0: number, d1: number, d2: number): number[] {
  if (prefersLiterals === true) return [d0, d1, d2];
  const result = new Array<number>(3);
  result[0] = d0;
  result[1] = d1;
  result[2] = d2;
  return result;
}
