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
/** An object that has converted to a Number, and so is taken not to convert to a bigint. */
export const NUMERIC_OBJECT = 64;
export const OBJECTS = OBJECT | NUMERIC_OBJECT;
export const ANY = NUMBER | BIGINT | STRING | NULLISH | OTHER | OBJECTS;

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
  const string = (left | right) & (STRING | OBJECTS) ? STRING : 0;
  return string | numericResult(left & ~STRING, right & ~STRING);
}

export function union(left: Types, right: Types): Types {
  return left | right;
}

export function intersection(left: Types, right: Types): Types {
  return left & right;
}

/** What a value can be if it is the same as another. */
export function whenEqual(value: Types, other: Types): Types {
  return value & (other & OBJECTS ? other | OBJECTS : other);
}

/** What a value can be once it has converted to a Number. */
function withoutBigInt(value: Types): Types {
  return (value & ~(BIGINT | OBJECT)) | (value & OBJECT ? NUMERIC_OBJECT : 0);
}

/** The same, unless the other side of the arithmetic may be a bigint too. */
export function unlessNumeric(value: Types, other: Types): Types {
  return withoutBigInt(value) | (mayCoerceToBigInt(other) ? value : 0);
}

/** The same, unless the other side of `+` may be a bigint or a string. */
export function unlessAdded(value: Types, other: Types): Types {
  return withoutBigInt(value) | (other & (BIGINT | STRING | OBJECTS) ? value : 0);
}
