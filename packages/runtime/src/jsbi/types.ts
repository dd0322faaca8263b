/** An immutable integer of any size. */
export interface Instance {
  toString(radix?: number): string;
  /** The magnitude as jsbi stores it: 30-bit digits in hexadecimal, least significant first. */
  toDebugString(): string;
  /** Throws on an emulated value, so that an operator never works on an approximation. */
  valueOf(): void;
}

/** At run time the two are one kind: native where the engine has BigInt, and emulated elsewhere. */
export type Value = Instance | bigint;

/* eslint-disable @typescript-eslint/no-explicit-any -- jsbi declares these operands as `any` */
export interface Statics {
  /** Throws. It makes this a type that `instanceof` accepts. */
  new (never: never): Instance;
  prototype: Instance;

  BigInt(value: number | string | boolean | bigint | object): Instance;
  toNumber(x: Value): number;

  unaryMinus(x: Value): Instance;
  add(x: Value, y: Value): Instance;
  subtract(x: Value, y: Value): Instance;
  multiply(x: Value, y: Value): Instance;
  divide(x: Value, y: Value): Instance;
  remainder(x: Value, y: Value): Instance;
  exponentiate(x: Value, y: Value): Instance;

  bitwiseNot(x: Value): Instance;
  bitwiseAnd(x: Value, y: Value): Instance;
  bitwiseOr(x: Value, y: Value): Instance;
  bitwiseXor(x: Value, y: Value): Instance;
  leftShift(x: Value, y: Value): Instance;
  signedRightShift(x: Value, y: Value): Instance;
  /** Throws, as `>>>` does on bigints. */
  unsignedRightShift(): void;
  asIntN(bits: number, x: Value): Instance;
  asUintN(bits: number, x: Value): Instance;

  lessThan(x: Value, y: Value): boolean;
  lessThanOrEqual(x: Value, y: Value): boolean;
  greaterThan(x: Value, y: Value): boolean;
  greaterThanOrEqual(x: Value, y: Value): boolean;
  equal(x: Value, y: Value): boolean;
  notEqual(x: Value, y: Value): boolean;

  /** `x + y` on values of any type. */
  ADD(x: any, y: any): string | number | Instance;
  LT(x: any, y: any): boolean;
  LE(x: any, y: any): boolean;
  GT(x: any, y: any): boolean;
  GE(x: any, y: any): boolean;
  EQ(x: any, y: any): boolean;
  NE(x: any, y: any): boolean;

  DataViewGetBigInt64(view: DataView, offset: number, littleEndian?: boolean): Instance;
  DataViewGetBigUint64(view: DataView, offset: number, littleEndian?: boolean): Instance;
  DataViewSetBigInt64(view: DataView, offset: number, value: Value, littleEndian?: boolean): void;
  DataViewSetBigUint64(view: DataView, offset: number, value: Value, littleEndian?: boolean): void;
}

/** The public signatures, but returning the values as the runtime knows them. */
export type Implementation = {
  [Name in keyof Statics]: Statics[Name] extends (...args: infer Args) => unknown
    ? (...args: Args) => unknown
    : object;
};
