import { Integer, ZERO } from "../integer";
import { BOXED_VALUE } from "../operators/coerce";
import { NativeBigInt } from "../operators/native";
import type { Operand } from "../operators/operand";
import { isBox, json } from "./box";
import { define, type Method } from "./define";
import { patch } from "./patch";

const GUARD_KEY = "__bigintGuard__";

function unboxing(replacer: Operand): unknown {
  return function (this: unknown, key: string, value: unknown) {
    const result = replacer.call(this, key, value);
    return isBox(result) ? result[BOXED_VALUE] : result;
  };
}

/** The second argument of JSON.stringify, so that a bigint throws instead of becoming `{}`. */
export function jsonReplacer(replacer: Operand): Operand {
  if (typeof replacer === "function") return unboxing(replacer);
  if (!Array.isArray(replacer)) return replacer;
  // A list of keys skips the guard field. Add a key under which only bigints have the guard.
  if (!(GUARD_KEY in ZERO)) define(Integer.prototype, GUARD_KEY, ZERO.guard);
  const keys: unknown[] = [];
  for (let i = 0, length = replacer.length; i < length; i++) keys.push(replacer[i]);
  keys.push(GUARD_KEY);
  return keys;
}

export function refusingBigInts(stringify: Method): Method {
  return (value, replacer, space) => {
    const wasWriting = json.isWriting;
    json.isWriting = true;
    try {
      return stringify(value, jsonReplacer(replacer), space);
    } finally {
      json.isWriting = wasWriting;
    }
  };
}

/** For JSON.stringify as a value, and for code that asks whether a box has a toJSON. */
export function installJson(): void {
  if (NativeBigInt) return;
  patch(JSON, "stringify", refusingBigInts);
  json.isWriting = !!json.isWriting;
}
