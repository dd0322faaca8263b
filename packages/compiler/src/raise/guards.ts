// Drops a guard whose branches have become the same, and the temporaries that fed it.
//
//   typeof a === "number" ? a + b : ADD(a, b)    a + b
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isLink, stringValue } from "../ast/inspect";
import type { Context } from "./context";
import { isStable } from "./variables";

/** The operands of a test made of checks of types alone, however a minifier turned it. */
export function checkedOperands(test: t.Node): t.Expression[] | undefined {
  if (test.type === "LogicalExpression") {
    // A constructor's guard ends in `this instanceof F`.
    const { operator, left: object } = test.right as Partial<t.BinaryExpression>;
    if (operator === "instanceof" && object?.type === "ThisExpression")
      return checkedOperands(test.left);
    const [left, right] = [checkedOperands(test.left), checkedOperands(test.right)];
    return left && right && [...left, ...right];
  }
  if (test.type !== "BinaryExpression") return undefined;
  const [query, name] =
    test.left.type === "UnaryExpression" ? [test.left, test.right] : [test.right, test.left];
  const isCheck =
    query.type === "UnaryExpression" &&
    query.operator === "typeof" &&
    stringValue(name) !== undefined;
  return isCheck ? [query.argument] : undefined;
}

/** What the branches both compute, or undefined if they differ. */
function commonBranch(
  context: Context,
  { test, consequent, alternate }: t.ConditionalExpression,
): t.Expression | undefined {
  const { isNodesEquivalent } = context.settings.types;
  if (isNodesEquivalent(consequent, alternate)) return alternate;
  // `typeof x === "number" ? x + 1 : _INC(x)`
  const update = context.standInCall(alternate);
  if (
    update?.form[0] !== "update" ||
    test.type !== "BinaryExpression" ||
    !test.operator.startsWith("==")
  )
    return undefined;
  const { argument } = update;
  const old = argument.type === "AssignmentExpression" ? (argument.left as t.Expression) : argument;
  const step = build.binary(update.form[1][0], old, build.number(1));
  return isNodesEquivalent(consequent, step) ? alternate : undefined;
}

/** Whether evaluating it does nothing. */
function isPlain(node: t.Node): boolean {
  if (node.type === "UnaryExpression" && node.operator === "-")
    return node.argument.type === "BigIntLiteral";
  return ["Identifier", "ThisExpression", "BigIntLiteral"].includes(node.type);
}

export function dropGuard(
  context: Context,
  node: t.ConditionalExpression,
): t.Expression | undefined {
  const [first, ...others] = checkedOperands(node.test) ?? [];
  const branch = first && others.every(isPlain) ? commonBranch(context, node) : undefined;
  const stored = branch && context.storedValue(first, branch);
  if (stored) {
    context.absorb(branch);
    return stored;
  }
  return branch && (isPlain(first) ? branch : absorbSteps(context, [first, branch]));
}

/** `BigInt.asUintN(64, x)` or its signed twin, where nothing happens before `x` is read. */
function isWrapping({ callee, arguments: args }: t.CallExpression): boolean {
  const isOfBigInt =
    callee.type === "MemberExpression" &&
    !callee.computed &&
    callee.object.type === "Identifier" &&
    callee.object.name === "BigInt";
  return isOfBigInt && args.length === 2 && args[0].type === "NumericLiteral";
}

/** Puts the value that `step` stores in the place of the operand that reads it first. */
function absorbInto(context: Context, step: t.Expression, node: t.Node): boolean {
  const replace = (operand: t.Node, set: (value: t.Expression) => unknown): boolean => {
    const value = context.storedValue(step, operand);
    if (!value) return absorbInto(context, step, operand);
    context.absorb(operand);
    set(value);
    return true;
  };
  if (node.type === "UnaryExpression") {
    return node.operator.length === 1 && replace(node.argument, (value) => (node.argument = value));
  }
  if (node.type === "AssignmentExpression")
    return (
      node.operator === "=" &&
      node.left.type === "Identifier" &&
      absorbInto(context, step, node.right)
    );
  const update = context.standInCall(node);
  if (update)
    return replace(update.argument, (value) => ((node as t.CallExpression).arguments = [value]));
  if (node.type === "CallExpression" && isWrapping(node))
    return replace(node.arguments[1], (value) => (node.arguments[1] = value));
  if (!isLink(node)) return false;
  if (replace(node.left, (value) => (node.left = value))) return true;
  // The left operand was read after the step, and will now be read before it.
  const canPass =
    node.type === "BinaryExpression" &&
    context.storedValue(step, node.right) &&
    isStable(node.left, step, context.keys);
  return !!canPass && replace(node.right, (value) => (node.right = value));
}

/** Folds the stores at the end of a comma expression into its last operand. */
export function absorbSteps(context: Context, parts: t.Expression[]): t.Expression {
  const steps = parts.slice(0, -1);
  const result = parts.at(-1)!;
  while (steps.length > 0 && absorbInto(context, steps.at(-1)!, result)) steps.pop();
  return build.sequence([...steps, result]);
}

/** `(f(), typeof (_t = a))`, which a minifier makes of `typeof (_t = (f(), a))`, back to that. */
export function sinkIntoCheck(
  context: Context,
  { expressions }: t.SequenceExpression,
): t.Expression | undefined {
  const query = expressions.at(-1)!;
  const store = query.type === "UnaryExpression" && query.operator === "typeof" && query.argument;
  if (
    !store ||
    store.type !== "AssignmentExpression" ||
    store.operator !== "=" ||
    store.left.type !== "Identifier"
  )
    return undefined;
  store.right = absorbSteps(context, [...expressions.slice(0, -1), store.right]);
  return query;
}
