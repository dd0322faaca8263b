// What Babel's configuration says about the targets and the other passes.
import {
  ALL_MISSING,
  missingFeatures,
  type Features,
  type LaterTransforms,
} from "@anybigint/compiler";
import type { BabelFile, ConfigAPI } from "@babel/core";
import { isRequired } from "@babel/helper-compilation-targets";
import { isDeepStrictEqual } from "node:util";

export type Host = ConfigAPI & typeof import("@babel/core") & { targets(): EngineVersions };
type EngineVersions = Record<string, string>;

/** Every engine without BigInt needs this transform. */
const BEFORE_BIGINT = "transform-logical-assignment-operators";
/** Every engine that has BigInt but lacks its built-ins needs this one. */
const BEFORE_BUILT_INS = "transform-private-methods";
/** Transforms that preset-env drops one by one as targets get newer. */
const MILESTONES = [
  "transform-exponentiation-operator",
  "transform-optional-catch-binding",
  "transform-json-strings",
  "transform-numeric-separator",
  "transform-nullish-coalescing-operator",
  BEFORE_BIGINT,
];

/** Transforms that move `super` out of the function that it was written in. */
const SUPER_MOVERS = [
  "transform-arrow-functions",
  "transform-async-to-generator",
  "transform-async-generator-functions",
  "transform-parameters",
];

export interface LoadedPlugin {
  key?: string;
}

/** The lists of plugins that run on the file, those of presets included. There is one for each pass. */
export function passesOf(options: object): LoadedPlugin[][] {
  type Pass = { plugins: LoadedPlugin[]; presets?: Pass[] };
  return [options as Pass, ...((options as Pass).presets ?? [])].map((pass) => pass.plugins);
}

export function activeTransforms(file: BabelFile): Set<string> {
  const keys = passesOf(file.opts)
    .flat()
    .map(({ key }) => String(key));
  return new Set(keys.map((key) => key.replace(/^proposal-/, "transform-")));
}

/** Babel's top-level targets. Babel 8 fills in defaults, which say nothing of the user's engines. */
export function declaredTargets(host: Host): EngineVersions {
  const targets = host.targets();
  if (host.version.startsWith("7.")) return targets;
  const defaults = { targets: "defaults", configFile: false, babelrc: false };
  const { loadOptionsSync } = host as unknown as {
    loadOptionsSync(options: object): { targets: EngineVersions };
  };
  return isDeepStrictEqual(loadOptionsSync(defaults).targets, targets) ? {} : targets;
}

/**
 * No plugin can read targets that were given in preset-env's options. They show in its choice of
 * transforms: one that the declared targets do not need means that it builds for older engines.
 */
export function missingOnHost(declared: EngineVersions, transforms: Set<string>): Features {
  const isUnexplained = (name: string): boolean =>
    transforms.has(name) && !isRequired(name, declared);
  if (transforms.has(BEFORE_BIGINT) && MILESTONES.some(isUnexplained)) return ALL_MISSING;
  const missing = missingFeatures(declared);
  return isUnexplained(BEFORE_BUILT_INS) ? { ...ALL_MISSING, bigint: missing.bigint } : missing;
}

/** What the other plugins would break, unless the `protectOperators` option says. */
export function laterTransforms(transforms: Set<string>, forced?: boolean): LaterTransforms {
  return {
    power: forced ?? transforms.has("transform-exponentiation-operator"),
    superUpdate: forced ?? SUPER_MOVERS.some((name) => transforms.has(name)),
    exportUpdate: forced ?? transforms.has("transform-modules-systemjs"),
  };
}
