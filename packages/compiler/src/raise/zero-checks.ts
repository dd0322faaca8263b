// Drops the comparisons with the emulated zero, also in the negated forms of a minifier.
//
//   if (a && a !== ZERO) f()    if (a) f()
import type * as t from "@babel/types";
import * as build from "../ast/build";
import type { Context } from "./context";
import { isSameVariable } from "./variables";

/** The operand of a comparison with the emulated zero that `operator` can skip. */
function checked({ resolver }: Context, node: t.Node, operator: string): t.Expression | undefined {
  const comparison = operator === "&&" ? "!==" : "===";
  if (node.type !== "BinaryExpression" || node.operator !== comparison) return undefined;
  const value = resolver.resolve(node.right);
  const isZero = value?.kind === "member" && value.library === "runtime" && value.name === "ZERO";
  return isZero ? (node.left as t.Expression) : undefined;
}

/** The operand of a truth test that `operator` goes on after. */
function tested(node: t.Expression, operator: string): t.Expression | undefined {
  if (operator === "&&") return node;
  return node.type === "UnaryExpression" && node.operator === "!" ? node.argument : undefined;
}

/** The value behind two mentions of a variable, the first of which may store it. */
function valueOf(
  context: Context,
  first?: t.Expression,
  again?: t.Expression,
): t.Expression | undefined {
  if (!first || !again) return undefined;
  const stored = context.storedValue(first, again);
  if (stored) context.absorb(again);
  return stored ?? (isSameVariable(first, again) ? first : undefined);
}

/** The result is yet to be raised. */
export function dropZeroCheck(
  context: Context,
  node: t.LogicalExpression,
): t.Expression | undefined {
  const { operator, left, right } = node;
  if (operator === "??") return undefined;
  // `x && (a && check)` is printed, and so parsed, as `(x && a) && check`.
  const outer = left.type === "LogicalExpression" && left.operator === operator ? left : undefined;
  const first = outer?.right ?? left;
  const value =
    valueOf(context, tested(first, operator), checked(context, right, operator)) ??
    valueOf(context, checked(context, first, operator), tested(right, operator));
  if (!value) return undefined;
  const test = operator === "&&" ? value : build.unary("!", value);
  return outer ? build.logical(operator, outer.left, test) : test;
}

/** `a && a !== ZERO ? b : a` to `a && b`. The result is yet to be raised. */
export function restoreCheckedAnd(
  context: Context,
  node: t.ConditionalExpression,
): t.Expression | undefined {
  const { test, consequent, alternate } = node;
  if (test.type !== "LogicalExpression" || test.operator !== "&&") return undefined;
  const again = checked(context, test.right, "&&");
  const value = again && isSameVariable(again, alternate) && valueOf(context, test.left, again);
  return value ? build.logical("&&", value, consequent) : undefined;
}
