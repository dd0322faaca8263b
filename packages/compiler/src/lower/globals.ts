// References to standard globals: those that the runtime supplies, and those that it mends.
//
//   f(BigInt)    f(_BigInt), which is imported
//   new Map()    installCollections(); new Map()
//   f(Number)    installNumber(); f(Number)
//   f(Boolean)   installBoolean(); f(opaque(Boolean))
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { unwrap } from "../ast/inspect";
import { GUESSED, withoutGuess } from "../infer/globals";
import * as rules from "../rules";
import type { Context, Use } from "./context";
import { install } from "./installers";
import { adaptPolyfill } from "./pure-polyfills";

/** The runtime's export that stands in for a global which a target lacks. */
export function suppliedGlobal(context: Context, path: string | undefined): string | undefined {
  const rule = rules.replacedGlobals.get(withoutGuess(path ?? ""));
  return rule && context.settings.features[rule.feature] ? rule.helper : undefined;
}

export function isGlobalObject(context: Context, node: t.Node): boolean {
  return rules.globalObjects.has(context.analysis.globalPath(node) ?? "");
}

export function installForGlobal(context: Context, path: string, use: Use): void {
  const global = withoutGuess(path);
  install(context, rules.installedByGlobal.get(global));
  // Once `Number` is passed on as a value, it may be called where we cannot see it. Nor can a
  // call be rewritten whose callee is only a guess.
  if (use !== "value" && global === path) return;
  install(context, rules.installedByEscape.get(global));
  context.survey.passedOn.add(global);
}

/** A variable that holds a pure polyfill, or the object that a rest pattern made. */
function lowerVariable(context: Context, node: t.Identifier, use: Use): t.Expression | undefined {
  const binding = context.analysis.facts.references.get(node)?.binding;
  if (!binding) return undefined;
  const polyfill = context.survey.polyfills.get(binding);
  if (polyfill) return adaptPolyfill(context, polyfill, node);
  const mayShowFields = use === "value" && context.survey.restObjects.has(binding);
  return mayShowFields ? context.callHelper("withoutCopiedFields", node) : undefined;
}

function mayBeFolded(context: Context, node: t.Node, path: string): boolean {
  return (
    context.settings.features.bigint &&
    node.type === "Identifier" &&
    rules.foldedByMinifiers.has(withoutGuess(path))
  );
}

/** A class transform has to find the name of a built-in here. */
export function lowerSuperclass(context: Context, node: t.Node): t.Node {
  const path = context.analysis.globalPath(node, { followAliases: false }) ?? "";
  if (!mayBeFolded(context, unwrap(node), path)) return context.lower(node);
  installForGlobal(context, path, "value");
  return node;
}

/** The replacement for an identifier or member that reads a built-in, if it needs one. */
export function lowerGlobal(context: Context, node: t.Node, use: Use): t.Expression | undefined {
  // A variable that holds a global was dealt with where it got its value.
  const path = context.analysis.globalPath(node, { followAliases: node.type !== "Identifier" });
  if (path === undefined)
    return node.type === "Identifier" ? lowerVariable(context, node, use) : undefined;
  installForGlobal(context, path, use);
  // Beside an `eval` the call stays, and minifiers fold it. They leave the body of `with` alone.
  const mayBeCalled = use === "value" || context.analysis.facts.hiddenGlobals.get(node) === "eval";
  if (mayBeCalled && mayBeFolded(context, node, path))
    return context.callHelper("opaque", node as t.Identifier);
  const helper = suppliedGlobal(context, path);
  if (!helper) return undefined;
  const supplied = context.header.helper(helper);
  if (!path.startsWith(GUESSED) || node.type !== "Identifier") return supplied;
  return build.conditional(build.hasType(node, "undefined"), supplied, node);
}
