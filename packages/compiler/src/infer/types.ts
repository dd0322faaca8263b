// The set of types that a value may have, as bits, and how operators transform it. Every rule is
// monotone, so a value's set can only grow, at most once per bit.

export type Types = number;

export const NUMBER = 1;
export const BIGINT = 2;
export const STRING = 4;
export const NULLISH = 8;
/** A boolean or a symbol. */
export const OTHER = 16;
export const OBJECT = 32;
export const ANY = NUMBER | BIGINT | STRING | NULLISH | OTHER | OBJECT;

/** The names that data/rules.json uses. */
export const TYPES_BY_NAME: Readonly<Record<string, Types>> = {
  number: NUMBER,
  bigint: BIGINT,
  string: STRING,
  nullish: NULLISH,
  other: OTHER,
  object: OBJECT,
  // What bundlers replace at build time. A helper around one would keep its dead branches alive.
  buildConstant: NUMBER | STRING | NULLISH | OTHER,
  hostObject: OBJECT | NULLISH | OTHER,
};

export function mayBeBigInt(types: Types): boolean {
  return (types & BIGINT) !== 0;
}

/** An object may convert to a bigint, through valueOf. */
export function mayCoerceToBigInt(types: Types): boolean {
  return (types & (BIGINT | OBJECT)) !== 0;
}

/** The result of an arithmetic operator other than `+` and `>>>`. Mixing throws, so adds nothing. */
export function numericResult(left: Types, right: Types): Types {
  const number = left & ~BIGINT && right & ~BIGINT ? NUMBER : 0;
  return number | (mayCoerceToBigInt(left) && mayCoerceToBigInt(right) ? BIGINT : 0);
}

export function additionResult(left: Types, right: Types): Types {
  const string = (left | right) & (STRING | OBJECT) ? STRING : 0;
  return string | numericResult(left & ~STRING, right & ~STRING);
}

export function union(left: Types, right: Types): Types {
  return left | right;
}
