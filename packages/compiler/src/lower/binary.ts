// Which helper a binary operator needs, given what its operands may be.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import {
  BIGINT,
  mayBeBigInt,
  mayCoerceToBigInt,
  NULLISH,
  OBJECT,
  STRING,
  type Types,
} from "../infer";
import * as rules from "../rules";
import type { Context } from "./context";
import { deservesGuard, guard, type Operand } from "./guards";

function arithmeticHelper(
  context: Context,
  operator: string,
  a: Types,
  b: Types,
): string | undefined {
  const helpers = rules.arithmetic.get(operator)!;
  if (a === BIGINT && b === BIGINT) return helpers.bigints;
  const mayAcceptBigInt =
    (mayCoerceToBigInt(a) && mayCoerceToBigInt(b) && operator !== ">>>") ||
    (operator === "+" && mayCoerceToBigInt(a | b) && (mayCoerceToBigInt(a) ? b : a) & STRING);
  // Otherwise a bigint must throw, and an emulated one does so by itself: `x * 2` can stay.
  return mayAcceptBigInt || (context.exactCoercion && (a | b) & OBJECT) ? helpers.any : undefined;
}

/** The helper that replaces the operator, or for `!=` and `!==` its opposite. */
export function binaryHelper(
  context: Context,
  operator: string,
  a: Types,
  b: Types,
): string | undefined {
  if (rules.arithmetic.has(operator)) return arithmeticHelper(context, operator, a, b);
  if (operator === "===" || operator === "!==") return mayBeBigInt(a & b) ? "SEQ" : undefined;
  if (!mayCoerceToBigInt(a | b)) return undefined;
  if (operator !== "==" && operator !== "!=") return rules.relational.get(operator);
  const convertsNothing = !(a & ~NULLISH) || !(b & ~NULLISH) || !((a | b) & ~(OBJECT | NULLISH));
  return convertsNothing ? undefined : "EQ";
}

/** The operands that must be Numbers for the engine's own operator to be right. */
function numbersToCheck(context: Context, operator: string, operands: Operand[]): Operand[] {
  const coercible = operands.filter(({ types }) => mayCoerceToBigInt(types));
  if (operator !== "===" && (context.exactCoercion || !rules.arithmetic.has(operator)))
    return coercible;
  // One Number is enough: a bigint on the other side then throws, or is unequal, as it should.
  return [cheapestToCheck(coercible)];
}

/** The same for native bigints. A proven bigint is native if any is. */
function bigIntsToCheck(operands: Operand[]): Operand[] {
  const unproven = operands.filter(({ types }) => types !== BIGINT);
  return unproven.length > 0 ? unproven : [cheapestToCheck(operands)];
}

/** The one whose assignment to a temporary fits into the check, if there is one. */
function cheapestToCheck(operands: Operand[]): Operand {
  return operands.findLast(({ repeatable }) => !repeatable) ?? operands[0];
}

export function applyBinary(
  context: Context,
  operator: string,
  helper: string,
  left: Operand,
  right: Operand,
): t.Expression {
  if (operator === "!=" || operator === "!==") {
    return build.unary("!", applyBinary(context, operator.replace("!", "="), helper, left, right));
  }
  const operands = [left, right];
  const slow = (values: t.Expression[]): t.Expression => context.callHelper(helper, ...values);
  context.frame.hasMetBigInt ||= operands.some(({ types }) => types === BIGINT);
  const type =
    context.frame.hasMetBigInt && deservesGuard(context, "bigint", operands) ? "bigint" : "number";
  // A later pass may turn `**` into Math.pow, and the helper is no slower than that call.
  if (operator === "**" || !deservesGuard(context, type, operands))
    return slow([left.code, right.code]);
  const checked =
    type === "bigint" ? bigIntsToCheck(operands) : numbersToCheck(context, operator, operands);
  return guard(context, type, operands, checked, ([a, b]) => build.binary(operator, a, b), slow);
}

/**
 * Lowers the right operand of `left`, which is lowered already, and pairs the two.
 * `leftSource` is the left operand as written, where it can be read again.
 */
export function pairOperands(
  context: Context,
  left: Pick<Operand, "code" | "types">,
  leftSource: t.Node | undefined,
  rightSource: t.Node,
): [Operand, Operand] {
  const types = context.typeOf(rightSource);
  const before = context.assignments;
  const code = context.frame.holding(1, () => context.lower(rightSource));
  const right = { code, types, repeatable: context.isRepeatable(rightSource) };
  const repeatable =
    !!leftSource &&
    (right.repeatable
      ? context.isRepeatable(leftSource)
      : context.isStable(leftSource, context.assignments !== before));
  return [{ ...left, repeatable }, right];
}
