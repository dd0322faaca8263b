import { buildSync } from "esbuild";
import fc from "fast-check";
import { root } from "../../../../test/support/paths";
import { createRealm } from "../../../../test/support/realm";

export const SEEDED = { seed: 20261220, numRuns: 300 };

/** Bigints near the edges of a word, of a safe integer and of 64 bits, and beyond. */
export const edgeBigInts = fc.oneof(
  fc.bigInt(-3n, 3n),
  fc.bigInt(-(2n ** 70n), 2n ** 70n),
  fc
    .tuple(fc.constantFrom(31n, 32n, 53n, 63n, 64n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
    .map(([bits, offset, sign]) => sign * ((1n << bits) + offset)),
);

/** A realm without BigInt, its runtime, and `big`, which makes a new instance on every call. */
export function emulatedRealm(prepare = "") {
  const realm = createRealm({ bigint: false, prepare });
  const runtime = realm.require("@anybigint/runtime");
  const big = (value: bigint | number) => runtime.toBigInt(String(value));
  expect(typeof big(1)).toBe("object");
  return { ...realm, runtime, big };
}

/** The result of an action, or the name of the error that it throws. */
export function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error: any) {
    return `throws ${error.name}`;
  }
}

const bundles = new Map<string, string>();

function bundleCoreJs(paths: string[]) {
  const contents = paths.map((path) => `require("core-js/${path}");`).join("");
  if (!bundles.has(contents)) {
    const stdin = { contents, resolveDir: root };
    const { outputFiles } = buildSync({ stdin, bundle: true, write: false, target: "es5" });
    bundles.set(contents, outputFiles[0].text);
  }
  return bundles.get(contents)!;
}

/** A script with these features of core-js. */
export function polyfills(...features: string[]) {
  return bundleCoreJs(features.map((name) => `actual/${name}`));
}

/** A script with these modules of core-js and no others, as `useBuiltIns: "usage"` picks them. */
export function polyfillModules(...modules: string[]) {
  return bundleCoreJs(modules.map((name) => `modules/${name}`));
}
