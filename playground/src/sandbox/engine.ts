// Makes this worker an engine that lacks what the targets lack.
import type { Features } from "@anybigint/compiler";
import { tokenizer } from "acorn";
import libraries from "playground:libraries";
import { setDefaultPolicy } from "./trusted-types";

interface Runtime {
  BigInt(value: number): unknown;
  isBigInt(value: unknown): boolean;
}

export const runtime = (): Runtime => libraries["@anybigint/runtime"]() as unknown as Runtime;

function remove(holder: object, names: string[]): void {
  for (const name of names) delete (holder as Record<string, unknown>)[name];
}

export function removeFeatures({ bigint, dataView, typedArrays }: Features): void {
  // Temporal and WebAssembly hand out native bigints too.
  if (bigint) remove(globalThis, ["BigInt", "Temporal", "WebAssembly"]);
  if (bigint) remove(Date.prototype, ["toTemporalInstant"]);
  if (typedArrays) remove(globalThis, ["BigInt64Array", "BigUint64Array"]);
  if (dataView) {
    remove(DataView.prototype, ["getBigInt64", "getBigUint64", "setBigInt64", "setBigUint64"]);
  }
}

export function findBigIntLiteral(code: string): string | undefined {
  try {
    for (const token of tokenizer(code, { ecmaVersion: "latest" })) {
      const text = code.slice(token.start, token.end);
      if (token.type.label === "num" && text.endsWith("n")) return text;
    }
  } catch {
    // The engine reports what is not JavaScript at all.
  }
  return undefined;
}

/** The syntax cannot be taken from the parser, so code is searched for it before it gets there. */
export function watchGeneratedCode(inspect: (code: string) => void): void {
  setDefaultPolicy({ createScript: (code) => (inspect(code), code) });
}

export function describeEngine(): string {
  const arrays = typeof BigInt === "function" && typeof BigInt64Array === "undefined";
  return (
    `typeof BigInt is "${typeof BigInt}", ` +
    `a bigint is ${typeof runtime().BigInt(1) === "object" ? "an object" : "a primitive"}` +
    (arrays ? ", no BigInt64Array" : "")
  );
}
