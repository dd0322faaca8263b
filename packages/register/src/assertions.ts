// node:assert cannot be compiled, and would compare emulated bigints as objects.
import { withNativeBigInts } from "@anybigint/transform/native-values";
import assert from "node:assert";
import { createRequire, syncBuiltinESMExports } from "node:module";
import { runtimePath } from "./compile";

type Assertion = (...args: unknown[]) => void;

const COMPARISON = /equal$/i;

export function adaptAssertions(): void {
  const { isBigInt } = createRequire(__filename)(runtimePath);
  for (const holder of [assert, assert.strict] as unknown as Record<string, Assertion>[]) {
    for (const name of Object.keys(holder).filter((name) => COMPARISON.test(name))) {
      const original = holder[name];
      const depth = /deep/i.test(name) ? Infinity : 0;
      holder[name] = function compare(...args) {
        try {
          original(...args.map((value) => withNativeBigInts(value, isBigInt, depth)));
        } catch (error) {
          Error.captureStackTrace(error as Error, compare);
          throw error;
        }
      };
    }
  }
  syncBuiltinESMExports();
}
