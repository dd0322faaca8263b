// `instanceof` and `in`, which treat objects and primitives differently.
//
//   x instanceof C            instanceOf(x, C)
//   k in x                    k in requireObject(x)
//   "BigInt" in globalThis    true
//   x instanceof Date         unchanged
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isMember, propertyName, stringValue, unwrap } from "../ast/inspect";
import { mayBeBigInt } from "../infer";
import type { Binding } from "../infer/scope";
import * as rules from "../rules";
import type { Context } from "./context";
import { isGlobalObject, suppliedGlobal } from "./globals";
import { noteLooseName } from "./namespaces";

function bindingOf(context: Context, node: t.Node): Binding | undefined {
  return context.analysis.facts.references.get(unwrap(node))?.binding;
}

/** After `F.prototype = other`, where that is no new object, it may be `Object.prototype`. */
export function notePrototypeBorrowers(context: Context, nodes: t.Node[]): void {
  for (const node of nodes) {
    if (node.type !== "AssignmentExpression" || !isMember(node.left)) continue;
    if (propertyName(node.left) !== "prototype") continue;
    const [binding, value] = [bindingOf(context, node.left.object), unwrap(node.right)];
    if (binding && (value.type === "Identifier" || isMember(value)))
      context.survey.prototypeBorrowers.add(binding);
  }
}

/** Whether no bigint can have the class's prototype in its chain. */
function isOrdinaryClass(context: Context, node: t.Node): boolean {
  if (context.analysis.isClassOrFunction(node))
    return !context.survey.prototypeBorrowers.has(bindingOf(context, node)!);
  return rules.ordinaryClasses.has(context.analysis.globalPath(node) ?? "");
}

function lowerInstanceof(context: Context, node: t.BinaryExpression): t.Expression {
  const needed = mayBeBigInt(context.typeOf(node.left)) && !isOrdinaryClass(context, node.right);
  const left = context.lower(node.left);
  const right = context.lower(node.right, "inspect");
  return needed
    ? context.callHelper("instanceOf", left, right)
    : Object.assign(node, { left, right });
}

function lowerIn(context: Context, node: t.BinaryExpression): t.Expression {
  if (suppliedGlobal(context, stringValue(node.left)) && isGlobalObject(context, node.right)) {
    context.changed = true;
    return build.boolean(true);
  }
  noteLooseName(context, stringValue(node.left));
  node.left = context.lower(node.left);
  node.right = context.lowerThrough("requireObject", node.right, "inspect");
  return node;
}

export function lowerMembership(
  context: Context,
  node: t.BinaryExpression,
): t.Expression | undefined {
  if (node.operator === "instanceof") return lowerInstanceof(context, node);
  return node.operator === "in" ? lowerIn(context, node) : undefined;
}
