// Arithmetic whose result has to be a Number stays: with bigints it throws either way.
//
//   (a * b) | 0    Math.sqrt(x * x + y * y)    unchanged
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { unwrap, type Call } from "../ast/inspect";
import { mayCoerceToBigInt, OBJECTS, STRING, type Types } from "../infer";
import * as rules from "../rules";
import { binaryHelper } from "./binary";
import { lowerCall } from "./calls";
import type { Context, Use } from "./context";

/** Bounds the search, which each operator of an expression starts anew. */
const MAX_DEPTH = 8;

/** On two bigints, the others may throw a RangeError, where emulated ones would throw a TypeError. */
const NEVER_OUT_OF_RANGE = new Set(["+", "-", "*", "&", "|", "^"]);

/** A later pass may turn `**` into Math.pow, so it is never written in a guard. */
export const isTreeOperator = (operator: string): boolean =>
  operator !== "**" && rules.arithmetic.has(operator);

const mayConcatenate = (types: Types): boolean => (types & (STRING | OBJECTS)) !== 0;

/** Which of an expression's operators may meet bigints. */
type Helpers = "none" | "neverOutOfRange" | "any";

/** Whether the expression only reads and computes. */
export function isSimple(context: Context, wrapped: t.Node, helpers: Helpers, depth = 0): boolean {
  const node = unwrap(wrapped);
  const all = (parts: t.Node[], inner: Helpers): boolean =>
    depth < MAX_DEPTH && parts.every((part) => isSimple(context, part, inner, depth + 1));
  switch (node.type) {
    case "Identifier":
    case "ThisExpression":
    case "NumericLiteral":
    case "StringLiteral":
      return true;
    case "MemberExpression":
      return all(node.computed ? [node.object, node.property] : [node.object], "none");
    case "UnaryExpression": {
      const isAllowed = helpers !== "none" || !mayCoerceToBigInt(context.typeOf(node.argument));
      return /^[-~]$/.test(node.operator) && isAllowed && all([node.argument], helpers);
    }
    case "BinaryExpression": {
      const { operator, left, right } = node;
      if (!isTreeOperator(operator) || !all([left, right], helpers)) return false;
      const isAllowed =
        helpers === "any" || (helpers !== "none" && NEVER_OUT_OF_RANGE.has(operator));
      return (
        isAllowed || !binaryHelper(context, operator, context.typeOf(left), context.typeOf(right))
      );
    }
    default:
      return false;
  }
}

/** Whether the operator can stay because a bigint among its operands leads to a TypeError anyway. */
export function throwsLater(operator: string, use: Use, a: Types, b: Types): boolean {
  return (
    use === "number" &&
    NEVER_OUT_OF_RANGE.has(operator) &&
    !(operator === "+" && mayConcatenate(a | b))
  );
}

/** `left` are the types of the left operand. `isChecked` says that a guard rules a bigint out there. */
export function operandUses(
  context: Context,
  operator: string,
  use: Use,
  left: Types,
  right: t.Node,
  isChecked = false,
): [Use, Use] {
  if (context.exactCoercion || !rules.arithmetic.has(operator)) return ["value", "value"];
  const refusesBigInt = (other: Types, isNumber: boolean): boolean =>
    !(operator === "+" && mayConcatenate(other)) &&
    (isNumber || operator === ">>>" || (use === "number" && NEVER_OUT_OF_RANGE.has(operator)));
  const types = context.typeOf(right);
  // The error must not come before an effect of the right operand, or before another error.
  const onLeft =
    refusesBigInt(types, !mayCoerceToBigInt(types)) && isSimple(context, right, "neverOutOfRange");
  const onRight = refusesBigInt(left, isChecked || !mayCoerceToBigInt(left));
  return [onLeft ? "number" : "value", onRight ? "number" : "value"];
}

/** `Math.floor(a * b)` and its kin. Undefined for any other call. */
export function lowerNumberCall(context: Context, node: Call): t.Expression | undefined {
  const [argument] = node.arguments;
  if (node.arguments.length !== 1 || node.type !== "CallExpression" || context.exactCoercion)
    return undefined;
  if (
    !/^(Binary|Unary)/.test(unwrap(argument).type) ||
    !context.analysis.convertsToNumber(node.callee)
  )
    return undefined;
  const code = context.lower(argument, "number");
  node.arguments = [build.number(0)];
  const lowered = lowerCall(context, node);
  node.arguments = [code];
  return lowered;
}
