import { prefersLiterals } from "../digits/allocate";
import { share } from "./shared";

/** An immutable signed integer. Each value has one representation, and zero one instance. */
export interface Integer {
  /** The same function in every value; see `refuseCopying`. */
  readonly guard: unknown;
  /** The value if it is a safe integer. Otherwise its sign, 1 or -1. */
  readonly small: number;
  /** The magnitude, least significant digit first. Null for a safe integer. */
  readonly digits: number[] | null;
}

type Fields = { -readonly [Key in keyof Integer]: Integer[Key] };

interface IntegerConstructor {
  new (small: number, digits: number[] | null): Integer;
  readonly prototype: Integer;
}

function createClass(): IntegerConstructor {
  // The first field of every value. JSON.stringify calls its toJSON once it starts to treat the
  // value as an object, and structured cloning refuses functions, so neither copies the fields.
  function refuseCopying(): never {
    throw new TypeError("Do not know how to serialize a BigInt");
  }
  refuseCopying.toJSON = refuseCopying;

  function Integer(this: Fields, small: number, digits: number[] | null): void {
    this.guard = refuseCopying;
    this.small = small;
    this.digits = digits;
  }
  // The extra link is the emulated BigInt.prototype, which programs may extend.
  Integer.prototype = Object.create({});
  return Integer as unknown as IntegerConstructor;
}

export const Integer: IntegerConstructor = /*#__PURE__*/ share("Integer", createClass);

function createZero(): Integer {
  // V8 would first lay `small` out for small integers only, and change that at the first double.
  // Node 4 then gives up optimising any function that meets a value from before the change.
  const zero: Fields = new Integer(0.5, null);
  const guard = zero.guard;
  // Node 8 stores a field that has only ever held one function through a call, in each `new`.
  zero.guard = zero.small = 0;
  zero.guard = guard;
  return zero;
}

export const ZERO: Integer = /*#__PURE__*/ share("ZERO", createZero);

const guard = ZERO.guard;
const prototype = Integer.prototype;

function fromLiteral(small: number, digits: number[] | null): Integer {
  return { __proto__: prototype, guard, small, digits } as Integer;
}

export function createValue(small: number, digits: number[] | null): Integer {
  return prefersLiterals === true ? fromLiteral(small, digits) : new Integer(small, digits);
}
