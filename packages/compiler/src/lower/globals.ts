// References to standard globals: those that the runtime supplies, and those that it mends.
import type * as t from "@babel/types";
import * as rules from "../rules";
import type { Context, Use } from "./context";

/** The runtime's export that stands in for a global which a target lacks. */
export function suppliedGlobal(context: Context, path: string | undefined): string | undefined {
  const rule = rules.replacedGlobals.get(path ?? "");
  return rule && context.settings.features[rule.feature] ? rule.helper : undefined;
}

export function isGlobalObject(context: Context, node: t.Node): boolean {
  return rules.globalObjects.has(context.analysis.globalPath(node) ?? "");
}

export function installForGlobal(context: Context, path: string, use: Use): void {
  if (!context.settings.features.bigint) return;
  // Once `Number` is passed on as a value, it may be called where we cannot see it.
  const installer =
    rules.installedByGlobal.get(path) ??
    (use === "value" ? rules.installedByEscape.get(path) : undefined);
  if (installer) context.install(installer);
}

/** The replacement for an identifier or member that reads a global, if it needs one. */
export function lowerGlobal(context: Context, node: t.Node, use: Use): t.Expression | undefined {
  // A variable that holds a global was dealt with where it got its value.
  const path = context.analysis.globalPath(node, { followAliases: node.type !== "Identifier" });
  if (path === undefined) return undefined;
  installForGlobal(context, path, use);
  const helper = suppliedGlobal(context, path);
  return helper ? context.header.helper(helper) : undefined;
}
