// `instanceof` and `in`, which treat objects and primitives differently.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { stringValue } from "../ast/inspect";
import { mayBeBigInt } from "../infer";
import * as rules from "../rules";
import type { Context } from "./context";
import { isGlobalObject, suppliedGlobal } from "./globals";

/** Whether no bigint can have the class's prototype in its chain. */
function isOrdinaryClass(context: Context, node: t.Node): boolean {
  if (context.analysis.isClassOrFunction(node)) return true;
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
