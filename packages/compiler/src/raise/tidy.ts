// Undoes what lowering builds around its helper calls, once those are operators again.
//
//   !SEQ(a, b)    a !== b
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { stringValue } from "../ast/inspect";
import { restoreAssignment, restorePostfix } from "./assignments";
import type { Context } from "./context";
import { absorbSteps, checkedOperands, dropGuard, sinkIntoCheck } from "./guards";
import { isSameVariable, referenceOf } from "./variables";

/** The one part of a node that tells lowered code from the program's own, before it is raised. */
function tellingPart(node: t.Node): t.Node | null | undefined {
  switch (node.type) {
    case "UnaryExpression":
      return node.argument;
    case "AssignmentExpression":
    case "LogicalExpression":
      return node.right;
    case "ConditionalExpression":
      return node.test;
    case "ExpressionStatement":
      return node.expression;
    case "ForStatement":
      return node.update;
    default:
      return undefined;
  }
}

/** The kind of that part, to be compared with its kind afterwards. */
export function shapeOf(node: t.Node): string | undefined {
  return tellingPart(node)?.type;
}

/** `!(a === b)` to `a !== b` */
function negateEquality({ operator, argument }: t.UnaryExpression): t.Node | undefined {
  if (operator !== "!" || argument.type !== "BinaryExpression" || !/^===?$/.test(argument.operator))
    return undefined;
  return build.binary(
    `!${argument.operator.slice(1)}`,
    argument.left as t.Expression,
    argument.right,
  );
}

/** The `typeof name` in a comparison with a string, and the rest of it as text. */
function typeTest(node: t.Node): [query: t.UnaryExpression, condition: string] | undefined {
  if (node.type !== "BinaryExpression" || node.left.type !== "UnaryExpression") return undefined;
  const condition = `${node.operator} ${stringValue(node.right)}`;
  return node.left.operator === "typeof" ? [node.left, condition] : undefined;
}

/** `5n || 5n`, and `typeof name !== "undefined" && typeof name === "bigint"` */
function dropRepeat(
  context: Context,
  { operator, left, right }: t.LogicalExpression,
): t.Node | undefined {
  if (operator === "||") {
    const literal = left.type === "UnaryExpression" ? left.argument : left;
    const isRepeat =
      literal.type === "BigIntLiteral" && context.settings.types.isNodesEquivalent(left, right);
    return isRepeat ? left : undefined;
  }
  const [first, second] = [typeTest(left), typeTest(right)];
  if (
    operator !== "&&" ||
    !first ||
    !second ||
    !isSameVariable(first[0].argument, second[0].argument)
  )
    return undefined;
  const isImplied =
    first[1] === second[1] || (first[1] === "!== undefined" && second[1] === "=== bigint");
  return isImplied ? right : undefined;
}

/** `(typeof a === "boolean" || ... || a) && a` */
function restoreGlobalTest(
  context: Context,
  { operator, left, right }: t.LogicalExpression,
): t.Node | undefined {
  const { isNodesEquivalent } = context.settings.types;
  if (operator !== "&&" || left.type !== "LogicalExpression" || left.operator !== "||")
    return undefined;
  const checked = checkedOperands(left.left);
  const isRepeat =
    checked && [...checked, left.right].every((name) => isNodesEquivalent(name, right));
  return isRepeat ? right : undefined;
}

/** `a === b || (typeof a === "object" && a === b)` */
function restoreGlobalEquality(
  context: Context,
  { operator, left, right }: t.LogicalExpression,
): t.Node | undefined {
  const isRepeat =
    operator === "||" &&
    left.type === "BinaryExpression" &&
    left.operator === "===" &&
    right.type === "LogicalExpression" &&
    right.operator === "&&" &&
    !!checkedOperands(right.left) &&
    context.settings.types.isNodesEquivalent(left, right.right);
  return isRepeat ? left : undefined;
}

/** `a ? b : a` and `(_t = a) ? b : _t` to `a && b` */
function restoreAnd(
  context: Context,
  { test, consequent, alternate }: t.ConditionalExpression,
): t.Node | undefined {
  const stored = context.storedValue(test, alternate);
  if (stored) context.absorb(alternate);
  const isRepeated = isSameVariable(test, alternate) && referenceOf(test);
  return stored || isRepeated ? build.logical("&&", stored ?? test, consequent) : undefined;
}

/** `(_t = typeof name) === "object" ? typeof name : _t` */
function restoreTypeof(
  context: Context,
  { test, consequent, alternate }: t.ConditionalExpression,
): t.Node | undefined {
  if (test.type !== "BinaryExpression" || stringValue(test.right) !== "object") return undefined;
  const stored = context.storedValue(test.left, alternate);
  if (
    stored?.type !== "UnaryExpression" ||
    stored.operator !== "typeof" ||
    stored.argument.type !== "Identifier"
  )
    return undefined;
  if (!context.settings.types.isNodesEquivalent(stored, consequent)) return undefined;
  context.absorb(alternate);
  return consequent;
}

/** `switch (_t = value)`, whose labels no longer read the temporary. */
function restoreDiscriminant(context: Context, node: t.SwitchStatement): void {
  const { discriminant } = node;
  if (
    discriminant.type !== "AssignmentExpression" ||
    !context.storedValue(discriminant, discriminant.left)
  )
    return;
  context.absorb(discriminant.left);
  node.discriminant = discriminant.right;
}

/** `shape` is what `shapeOf` gave before the node's parts were raised. */
export function tidy(context: Context, node: t.Node, shape: string | undefined): t.Node | void {
  const part = tellingPart(node);
  const wasLowered = part?.type !== shape;
  switch (node.type) {
    case "UnaryExpression":
      return wasLowered ? negateEquality(node) : undefined;
    case "LogicalExpression":
      return wasLowered
        ? dropRepeat(context, node)
        : (restoreGlobalTest(context, node) ?? restoreGlobalEquality(context, node));
    case "ConditionalExpression":
      return (
        (wasLowered ? restoreAnd(context, node) : restoreTypeof(context, node)) ??
        dropGuard(context, node)
      );
    case "SequenceExpression":
      return (
        sinkIntoCheck(context, node) ??
        absorbSteps(context, restorePostfix(context, node.expressions))
      );
    case "AssignmentExpression":
      return restoreAssignment(context, node, wasLowered);
    case "SwitchStatement":
      return restoreDiscriminant(context, node);
    case "ExpressionStatement":
    case "ForStatement":
      // Where the value is dropped, both spellings lower alike. This is the usual one.
      if (wasLowered && part?.type === "UpdateExpression") part.prefix = false;
  }
}
