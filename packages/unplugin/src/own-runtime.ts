// Dependencies do not declare the runtime, so it is the project's, or else the plugin's own.
import { rules } from "@anybigint/compiler";
import { basename, join } from "node:path";

/** Whether the specifier is the runtime or one of its entries. */
export function isRuntime(specifier: string, runtime: string): boolean {
  return specifier === runtime || specifier.startsWith(`${runtime}/`);
}

/** The folder of ES modules, one for each entry. */
export function ownRuntimeFolder(): string {
  return join(require.resolve(rules.defaultRuntime), "../../esm");
}

/** Undefined for a specifier that is not ours, as the `runtime` option may give. */
export function ownRuntime(specifier: string): string | undefined {
  if (!isRuntime(specifier, rules.defaultRuntime) || specifier.includes("/script/")) return;
  return join(ownRuntimeFolder(), basename(require.resolve(specifier)));
}
