// Which helper a binary operator needs, given what its operands may be.
//
//   a * b               MUL(a, b)
//   2n * 3n             multiply(_2n, _3n)
//   a < b               typeof a === "number" && typeof b === "number" ? a < b : LT(a, b)
//   a * 2, a == null    unchanged
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { unwrap } from "../ast/inspect";
import {
  BIGINT,
  mayBeBigInt,
  mayCoerceToBigInt,
  NULLISH,
  NUMBER,
  OBJECT,
  OBJECTS,
  STRING,
  type Types,
} from "../infer";
import * as rules from "../rules";
import type { Context, Use } from "./context";
import { deservesGuard, guard, isFaultyShift, type GuardType, type Operand } from "./guards";
import { constantBigInt } from "./literals";
import { throwsLater } from "./number-use";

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
    (operator === "+" &&
      mayCoerceToBigInt(a | b) &&
      (mayCoerceToBigInt(a) ? b : a) & (STRING | OBJECTS));
  // Otherwise a bigint must throw, and an emulated one does so by itself: `x * 2` can stay.
  return mayAcceptBigInt || (context.exactCoercion && (a | b) & OBJECT) ? helpers.any : undefined;
}

/** The helper that replaces the operator, or for `!=` and `!==` its opposite. */
export function binaryHelper(
  context: Context,
  operator: string,
  a: Types,
  b: Types,
  use: Use = "value",
): string | undefined {
  if (throwsLater(operator, use, a, b)) return undefined;
  if (rules.arithmetic.has(operator)) return arithmeticHelper(context, operator, a, b);
  if (operator === "===" || operator === "!==") return mayBeBigInt(a & b) ? "SEQ" : undefined;
  if (!mayCoerceToBigInt(a | b)) return undefined;
  if (operator !== "==" && operator !== "!=") return rules.relational.get(operator);
  const convertsNothing = !(a & ~NULLISH) || !(b & ~NULLISH) || !((a | b) & ~(OBJECTS | NULLISH));
  return convertsNothing ? undefined : "EQ";
}

/** What the operands most likely are, as far as that makes the engine's own operator right. */
function guardType(context: Context, operator: string, operands: Operand[]): GuardType {
  if (context.frame.hasMetBigInt && deservesGuard(context, "bigint", operands)) return "bigint";
  if (operator === "===") return "object";
  const proven = operands.find(({ types }) => !mayCoerceToBigInt(types))?.types ?? 0;
  if (proven & NUMBER) return "number";
  if (proven & STRING) return "string";
  return operator === "==" && !context.exactCoercion ? "object" : "number";
}

/** The operands that the guard has to look at. */
function operandsToCheck(context: Context, operator: string, operands: Operand[]): Operand[] {
  const coercible = operands.filter(({ types }) => mayCoerceToBigInt(types));
  if (operator !== "===" && (context.exactCoercion || !rules.arithmetic.has(operator)))
    return coercible;
  // One is enough: a bigint on the other side then throws, or is unequal, as it should.
  return [cheapestToCheck(coercible)];
}

/** The same for native bigints. A proven bigint is native if any is. */
export function bigIntsToCheck(operands: Operand[]): Operand[] {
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
  context.frame.hasMetBigInt ||= operands.some(({ types }) => types === BIGINT);
  const type = guardType(context, operator, operands);
  // A later pass may turn `**` into Math.pow, and the helper is no slower than that call.
  const isGuarded =
    operator !== "**" &&
    deservesGuard(context, type, operands) &&
    !isFaultyShift(type, operator, right);
  // Strings and objects get past a guard that other operands pass.
  const isForBigInts = isGuarded && type !== "object" && operator !== "+";
  const slow = (values: t.Expression[]): t.Expression =>
    isForBigInts
      ? context.callBigIntHelper(helper, ...values)
      : context.callHelper(helper, ...values);
  if (!isGuarded) return slow([left.code, right.code]);
  if (type === "object" && operator === "===" && left.isGlobal) {
    // esbuild folds `||` and `&&` always, but a conditional only when it minifies.
    const asBigInts = build.logical(
      "&&",
      build.hasType(left.code, type),
      slow([left.code, right.code]),
    );
    return build.logical("||", build.binary(operator, left.code, right.code), asBigInts);
  }
  const checked =
    type === "bigint" ? bigIntsToCheck(operands) : operandsToCheck(context, operator, operands);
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
  use: Use,
): [Operand, Operand] {
  const types = context.typeOf(rightSource);
  const constant = constantBigInt(context, unwrap(rightSource));
  const before = context.assignments;
  const code = context.frame.holding(1, () => context.lower(rightSource, use));
  const right = { code, types, constant, repeatable: context.isRepeatable(rightSource) };
  const repeatable =
    !!leftSource &&
    (right.repeatable
      ? context.isRepeatable(leftSource)
      : context.isStable(leftSource, context.assignments !== before));
  return [{ ...left, repeatable }, right];
}
