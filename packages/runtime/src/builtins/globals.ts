// BigInt and its arrays as properties of the global object, for code that computes their names.
import { share } from "../integer/shared";
import { bigIntFunction } from "./bigint";
import { define } from "./define";
import { globalObject } from "./global-object";
import { findShared } from "./optional";
import { signedArray, unsignedArray } from "./typed-array";

/** Once for each name, so that what a program assigns later stays. */
function install(name: string, value: unknown): void {
  if (!value) return;
  share("global " + name, () => {
    const global = globalObject();
    if (global && global[name] !== value) define(global, name, value);
    return true;
  });
}

/** `BigInt`, and the arrays if the bundle has them anyway. */
export function installGlobalBigInt(): void {
  install("BigInt", bigIntFunction);
  install("BigInt64Array", findShared("BigInt64Array"));
  install("BigUint64Array", findShared("BigUint64Array"));
}

export function installGlobals(): void {
  install("BigInt", bigIntFunction);
  install("BigInt64Array", signedArray);
  install("BigUint64Array", unsignedArray);
}
