// Member reads and calls, where standard functions meet emulated values.
//
//   Number(x)         toNumber(x)
//   Object.keys(x)    Object.keys(withoutFields(x))
//   xs.map(Number)    withCallbackMethods(xs).map(Number)
//
// A call whose arguments cannot be bigints stays.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isMember, propertyName, unwrap, type Call, type Member } from "../ast/inspect";
import { GUESSED } from "../infer";
import * as rules from "../rules";
import type { Context, Use } from "./context";
import { installForGlobal, lowerGlobal } from "./globals";
import { installForBorrowed, installForProperty } from "./installers";
import { noteMember } from "./namespaces";
import { lowerPolyfillLoad } from "./pure-polyfills";
import { lowerOperand } from "./reflection";
import { untrapValueOf } from "./value-of";
import { warnAboutCall } from "./warnings";
import { lowerWrappedOperation } from "./wrapping";

const INVOKERS = new Set(["call", "apply", "bind"]);

/** `args` are the arguments, as written, where the member is called on the spot. */
export function lowerMember(
  context: Context,
  node: Member,
  use: Use,
  args?: readonly t.Node[],
): t.Expression {
  const { callsInSight } = context.survey;
  const supplied = lowerGlobal(context, node, callsInSight.has(node) ? "inspect" : use);
  if (supplied) return supplied;
  const name = propertyName(node);
  if (!callsInSight.has(node)) installForProperty(context, name, args);
  const invoked = INVOKERS.has(name ?? "") ? unwrap(node.object) : undefined;
  if (invoked && isMember(invoked) && !callsInSight.has(invoked))
    installForBorrowed(context, propertyName(invoked));
  noteMember(context, node, args);
  const usesValueOf =
    name === "valueOf" && (args || use === "value") && node.object.type !== "Super";
  // A boxed bigint is an object, and has the same trap.
  if (usesValueOf && context.meets("coercible", node.object))
    untrapValueOf(context, node, args ? "withValueOf" : "ownerOfValueOf");
  else node.object = lowerOperand(context, node.object, invoked ? "value" : "inspect");
  if (node.computed) node.property = context.lower(node.property);
  return node;
}

const NUMBER_ARGUMENTS: rules.WrappedArguments = {
  helper: "numberArgument",
  from: 0,
  when: "exactObject",
};

function argumentRule(node: Call, path: string): rules.WrappedArguments | undefined {
  if (node.type === "NewExpression") return rules.wrappedArguments.get(`new ${path}`);
  return rules.numberFunctions.has(path) ? NUMBER_ARGUMENTS : rules.wrappedArguments.get(path);
}

function lowerArguments(context: Context, node: Call, path: string | undefined): void {
  const rule = argumentRule(node, path ?? "");
  node.arguments = node.arguments.map((argument, index) => {
    const isSpread = argument.type === "SpreadElement";
    if (rule && isSpread) installForGlobal(context, path!, "value");
    const inRange = rule && index >= rule.from && index <= (rule.to ?? index) && !isSpread;
    const wrapped = inRange && context.meets(rule.when, argument);
    const lowered = lowerOperand(context, argument, "value");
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
  const wrapped = lowerWrappedOperation(context, rule.helper, node.arguments);
  if (wrapped) return wrapped;
  return context.callHelper(
    rule.helper,
    ...node.arguments.map((argument) => context.lower(argument)),
  );
}

/** Whether the call is like `xs.map(Number)`, which for an array needs no wrapper of the global. */
function passesConversion(context: Context, node: Call, callee: t.Node): boolean {
  if (!context.settings.features.bigint || node.type !== "CallExpression") return false;
  if (callee.type !== "MemberExpression" || callee.object.type === "Super") return false;
  if (node.arguments.length !== 1 || !rules.callbackMethods.has(propertyName(callee) ?? ""))
    return false;
  const rule = rules.replacedCalls.get(context.analysis.globalPath(node.arguments[0]) ?? "");
  return !!rule && rule.when !== "always";
}

/** Whether the callee may be a standard function that does not accept the argument. */
function mayBeConversion(context: Context, node: Call, path: string | undefined): boolean {
  if (!path?.startsWith(GUESSED) || node.type === "NewExpression") return false;
  const name = path.slice(GUESSED.length);
  // Behind `with`, the call must keep its receiver, and the global gets a wrapper instead.
  const isHidden = context.analysis.facts.hiddenGlobals.has(unwrap(node.callee));
  if (isHidden && rules.installedByEscape.has(name)) return false;
  const rule = rules.replacedCalls.get(name);
  return !!rule && rule.when !== "always" && context.meets(rule.when, node.arguments[0]);
}

export function lowerCall(context: Context, node: Call): t.Expression {
  const path = node.callee.type === "Import" ? "import" : context.analysis.globalPath(node.callee);
  warnAboutCall(context, node, path);
  const replaced = lowerReplacedCall(context, node, path) ?? lowerPolyfillLoad(context, node);
  if (replaced) return replaced;

  const callee = unwrap(node.callee);
  const hasConversion = passesConversion(context, node, callee);
  if (isMember(callee)) {
    const args = node.type === "NewExpression" ? undefined : node.arguments;
    const lowered = lowerMember(context, callee, "inspect", args);
    if (lowered !== callee) node.callee = build.inPlaceOf(callee, lowered);
    if (hasConversion) callee.object = context.callHelper("withCallbackMethods", callee.object);
  } else {
    const isChecked = mayBeConversion(context, node, path);
    node.callee = context.lower(node.callee, "inspect");
    if (isChecked) node.callee = context.callHelper("bigIntAware", node.callee);
  }
  if (!hasConversion) lowerArguments(context, node, path);
  return node;
}
