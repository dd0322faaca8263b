// Replacing the engine's methods. Every compiled file calls its installers, and each call looks
// at the methods again, because a polyfill may have added or replaced some in the meantime.
import type { Operand } from "../operators/operand";
import { define, describe, type Method } from "./define";

const MARK = "__anybigint__";

/** Whether there is a function here, and no copy of the runtime made it. */
export function needsPatch(method: Operand): boolean {
  return typeof method === "function" && method[MARK] !== method;
}

export function markPatched<F extends object>(method: F): F {
  define(method, MARK, method);
  return method;
}

/** Makes `replacement` pass for `original`. Libraries read a built-in's name from its source. */
export function disguise(replacement: Method, original: Method): Method {
  define(replacement, "toString", () => String(original));
  return markPatched(describe(replacement, original.name, original.length));
}

export type Wrap = (original: Method, name: string) => Method;

/** Wraps a method, unless it is missing or already wrapped. Wrapping twice must do no harm. */
export function patch(target: Operand, name: string, wrap: Wrap): void {
  const original = target[name];
  if (needsPatch(original)) define(target, name, disguise(wrap(original, name), original));
}

const OUTER_MARK = "__anybigintOuter__";

/** Adds a second wrapper, for a method that `patch` has had its turn at. */
export function patchOver(target: Operand, name: string, wrap: Wrap): void {
  const original = target[name];
  if (typeof original !== "function" || original[OUTER_MARK]) return;
  define(target, name, disguise(wrap(original, name), original));
  define(target[name], OUTER_MARK, true);
}
