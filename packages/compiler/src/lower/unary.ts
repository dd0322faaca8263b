// Prefix operators other than `++` and `--`.
//
//   -x    NEG(x)
//   !x    !zeroToFalse(x)
//   +x    unchanged: an emulated bigint throws by itself
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isMember, unwrap } from "../ast/inspect";
import { BIGINT, mayCoerceToBigInt, OBJECT } from "../infer";
import * as rules from "../rules";
import type { Context, Use } from "./context";
import { deservesGuard, guard, type Operand } from "./guards";
import { lowerTarget } from "./patterns";
import { lowerTypeof } from "./typeof";

/** `helper(operand)`, behind a guard for `fast` where that pays. */
export function applyUnary(
  context: Context,
  helper: string,
  operand: Operand,
  fast: (value: t.Expression) => t.Expression,
): t.Expression {
  const slow = ([value]: t.Expression[]): t.Expression => context.callBigIntHelper(helper, value);
  if (!deservesGuard(context, "number", [operand])) return slow([operand.code]);
  return guard(context, "number", [operand], [operand], ([value]) => fast(value), slow);
}

function lowerNumeric(
  context: Context,
  node: t.UnaryExpression,
  helpers: rules.OperatorHelpers,
  use: Use,
): t.Expression {
  const types = context.typeOf(node.argument);
  const repeatable = context.isRepeatable(node.argument);
  const isNumber = !context.exactCoercion && (use === "number" || node.operator === "+");
  const code = context.lower(node.argument, isNumber ? "number" : "value");
  // `+x` throws on a bigint, which an emulated one does by itself.
  const needed =
    node.operator === "+" ? context.exactCoercion && types & OBJECT : mayCoerceToBigInt(types);
  if (!needed || isNumber) return Object.assign(node, { argument: code });
  const helper = types === BIGINT ? helpers.bigints : helpers.any;
  return applyUnary(context, helper, { code, types, repeatable }, (value) =>
    build.unary(node.operator, value),
  );
}

export function lowerUnary(context: Context, node: t.UnaryExpression, use: Use): t.Expression {
  const helpers = rules.unary.get(node.operator);
  if (helpers) return lowerNumeric(context, node, helpers, use);
  if (node.operator === "typeof") return lowerTypeof(context, node);
  const operand = unwrap(node.argument);
  if (node.operator === "delete" && (operand.type === "Identifier" || isMember(operand)))
    lowerTarget(context, operand);
  else node.argument = context.lower(node.argument, node.operator === "!" ? "test" : "value");
  return node;
}
