// Member reads and calls, where standard functions meet emulated values.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isMember, propertyName, unwrap, type Call, type Member } from "../ast/inspect";
import { GUESSED } from "../infer";
import * as rules from "../rules";
import type { Context, Use } from "./context";
import { lowerFusedAsUintN } from "./fusion";
import { lowerGlobal } from "./globals";
import { installForProperty } from "./installers";
import { warnAboutCall } from "./warnings";

const INVOKERS = new Set(["call", "apply", "bind"]);

/** Whether a call around the object would stop `a?.b.c` from skipping `.c`. */
function continuesOptionalChain(node: Member): boolean {
  return node.type === "OptionalMemberExpression" && !node.optional;
}

/** `args` are the arguments, as written, where the member is called on the spot. */
export function lowerMember(
  context: Context,
  node: Member,
  use: Use,
  args?: readonly t.Node[],
): t.Expression {
  const supplied = lowerGlobal(context, node, use);
  if (supplied) return supplied;
  const name = propertyName(node);
  installForProperty(context, name, args);
  const objectUse = INVOKERS.has(name ?? "") ? "value" : "inspect";
  const callsValueOf = name === "valueOf" && args && node.object.type !== "Super";
  // A boxed bigint is an object, and has the same trap.
  const trapped =
    callsValueOf && !continuesOptionalChain(node) && context.meets("coercible", node.object);
  const object = context.lower(node.object, objectUse);
  node.object = trapped ? context.callHelper("withValueOf", object) : object;
  if (node.computed) node.property = context.lower(node.property);
  return node;
}

function argumentRule(node: Call, path: string): rules.WrappedArguments | undefined {
  if (node.type === "NewExpression") return rules.wrappedArguments.get(`new ${path}`);
  return rules.wrappedArguments.get(rules.numberFunctions.has(path) ? "number function" : path);
}

function lowerArguments(context: Context, node: Call, path: string | undefined): void {
  const rule = argumentRule(node, path ?? "");
  node.arguments = node.arguments.map((argument, index) => {
    const inRange =
      rule && index >= rule.from && index <= rule.to && argument.type !== "SpreadElement";
    const wrapped = inRange && context.meets(rule.when, argument);
    const lowered = context.lower(argument);
    return wrapped ? context.callHelper(rule.helper, lowered) : lowered;
  });
}

/** `BigInt(x)`, `Number(x)` and the like become direct calls of the runtime. */
function lowerReplacedCall(
  context: Context,
  node: Call,
  path: string | undefined,
): t.Expression | undefined {
  const rule = rules.replacedCalls.get(path ?? "");
  if (!rule || node.type === "NewExpression" || !context.meets(rule.when, node.arguments[0]))
    return undefined;
  const fused = path === "BigInt.asUintN" && lowerFusedAsUintN(context, node.arguments);
  if (fused) return fused;
  return context.callHelper(
    rule.helper,
    ...node.arguments.map((argument) => context.lower(argument)),
  );
}

/** The helper for the callback of `xs.map(Number)`, which spares the global a wrapper. */
function callbackHelper(
  context: Context,
  callee: t.Node,
  args: readonly t.Node[],
): string | undefined {
  if (!context.settings.features.bigint || !isMember(callee) || args.length !== 1) return undefined;
  if (!rules.callbackMethods.has(propertyName(callee) ?? "")) return undefined;
  const rule = rules.replacedCalls.get(context.analysis.globalPath(args[0]) ?? "");
  return rule?.when === "always" ? undefined : rule?.helper;
}

/** Whether the callee may be a standard function that the call needs mended. Run time will tell. */
function mayNeedMending(context: Context, node: Call, path: string | undefined): boolean {
  const rule = path?.startsWith(GUESSED) && rules.replacedCalls.get(path.slice(GUESSED.length));
  return !!rule && node.type !== "NewExpression" && context.meets(rule.when, node.arguments[0]);
}

export function lowerCall(context: Context, node: Call): t.Expression {
  const path = node.callee.type === "Import" ? "import" : context.analysis.globalPath(node.callee);
  warnAboutCall(context, node, path);
  const replaced = lowerReplacedCall(context, node, path);
  if (replaced) return replaced;

  const callee = unwrap(node.callee);
  const callback = callbackHelper(context, callee, node.arguments);
  if (isMember(callee)) {
    const args = node.type === "NewExpression" ? undefined : node.arguments;
    const lowered = lowerMember(context, callee, "inspect", args);
    if (lowered !== callee) node.callee = build.inPlaceOf(callee, lowered);
  } else {
    node.callee = context.lower(node.callee, "inspect");
    if (mayNeedMending(context, node, path))
      node.callee = context.callHelper("mendedFunction", node.callee);
  }
  if (callback) node.arguments = [context.header.helper(callback)];
  else lowerArguments(context, node, path);
  return node;
}
