// What lowering has to know of a whole file's use of built-ins before it changes any of it.
import type * as t from "@babel/types";
import type { Binding } from "../infer/scope";
import type { Context } from "./context";
import { findGlobalsInstaller } from "./global-object";
import { notePolyfillImports } from "./pure-polyfills";
import { surveyReflection } from "./reflection";

export class Survey {
  /** The imported pure polyfills that need an adapter, each with its path in core-js. */
  readonly polyfills = new Map<Binding, string>();
  /** The variables that an object pattern's rest has been bound to, so far. */
  readonly restObjects = new Set<Binding>();
  /** Reads of reflective functions whose every call is in sight, and which so need no installer. */
  readonly callsInSight = new Set<t.Node>();
  /** The objects of own-property tests that might find a field of a bigint. */
  readonly testedObjects = new Set<t.Node>();
}

/** Fills in the survey. Returns the installer of globals that the file needs, if any. */
export function surveyFile(context: Context, program: t.Program): string | undefined {
  notePolyfillImports(context, program);
  const { globals, features } = context.settings;
  if (features.bigint) surveyReflection(context, program);
  if (!globals || !(features.bigint || features.typedArrays)) return undefined;
  return globals === true ? "installGlobals" : findGlobalsInstaller(context, program);
}
