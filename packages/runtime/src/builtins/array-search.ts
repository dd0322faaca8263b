import { equals, type Integer } from "../integer";
import { isEmulated } from "../operators/classify";
import { NativeBigInt } from "../operators/native";
import type { Operand } from "../operators/operand";
import type { Method } from "./define";
import { lengthOf, toInteger, toPosition } from "./numbers";
import { patch } from "./patch";

/** Where a search in the direction of `step` starts, given the arguments of `indexOf` and its kin. */
export function searchStart(args: IArguments, length: number, step: number): number {
  if (step > 0) return toPosition(args[1], length);
  const from = args.length > 1 ? toInteger(args[1]) : length;
  return from < 0 ? length + from : Math.min(from, length - 1);
}

function search(list: Operand, args: IArguments, step: number): number {
  const wanted: Integer = args[0];
  const length = lengthOf(list);
  if (!length) return -1;
  for (let i = searchStart(args, length, step); i >= 0 && i < length; i += step) {
    const element = list[i];
    if (typeof element === "object" && isEmulated(element) && equals(element, wanted)) return i;
  }
  return -1;
}

/** Wraps `indexOf`, `lastIndexOf` or `includes`. */
export function searchingBigInts(original: Method, name: string): Method {
  "use strict";
  function searchBigInt(this: unknown): unknown {
    const index = search(this, arguments, name === "lastIndexOf" ? -1 : 1);
    return name === "includes" ? index >= 0 : index;
  }
  // `arguments` is only ever applied here, so old engines need not allocate it.
  return function (wanted) {
    const method = typeof wanted === "object" && isEmulated(wanted) ? searchBigInt : original;
    return method.apply(this, arguments as Operand);
  };
}

export function installArraySearch(): void {
  if (NativeBigInt) return;
  patch(Array.prototype, "indexOf", searchingBigInts);
  patch(Array.prototype, "lastIndexOf", searchingBigInts);
  patch(Array.prototype, "includes", searchingBigInts);
}
