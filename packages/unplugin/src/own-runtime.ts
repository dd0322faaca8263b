// Dependencies do not declare the runtime, so it is the project's, or else the plugin's own.
import { rules } from "@anybigint/compiler";
import { isRuntimeText } from "@anybigint/transform";
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

/** Whether the specifier is the runtime or one of its entries. */
export function isRuntime(specifier: string, runtime: string): boolean {
  return specifier === runtime || specifier.startsWith(`${runtime}/`);
}

/**
 * The file as it is on disk, if it is one of the runtime's ES modules. They are ES5, and a transform
 * that made them import its helpers, which import the runtime in turn, would break their start.
 */
export function runtimeAsShipped(path: string): string | undefined {
  if (!/[/\\]runtime[/\\]dist[/\\]esm[/\\][^/\\]+$/.test(path) || !existsSync(path))
    return undefined;
  const text = readFileSync(path, "utf8");
  return isRuntimeText(text) ? text : undefined;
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
