// An inline check keeps the operator, with its own type feedback and no call.
//
//   a + b      typeof a === "number" ? a + b : ADD(a, b)
//   a === b    typeof a === "object" ? SEQ(a, b) : a === b
//
// A guard for "bigint" does the same for engines that have them.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { BIGINT, NUMBER, OBJECTS, STRING, type Types } from "../infer";
import type { Context } from "./context";

/** A lowered operand, with what was known about it before. */
export interface Operand {
  readonly code: t.Expression;
  readonly types: Types;
  /** Whether `code` may be evaluated again, and late: after the operands to its right. */
  readonly repeatable: boolean;
  /** Whether a bundler may replace it by a constant. */
  readonly isGlobal?: boolean;
  /** Its value, if it is a bigint constant. */
  readonly constant?: bigint;
}

/** The operator is right for operands of that type, or for those that are not of type "object". */
export type GuardType = "number" | "string" | "bigint" | "object";

const PASSING: Record<GuardType, Types> = {
  number: NUMBER,
  string: STRING,
  bigint: BIGINT,
  object: ~(BIGINT | OBJECTS),
};

export function deservesGuard(
  { frame }: Context,
  type: GuardType,
  operands: readonly Operand[],
): boolean {
  // Where bigints are expected, only a loop repays the bytes.
  const pays = frame.hasMetBigInt ? frame.loopDepth > 0 : frame.isHot;
  const mayBeFolded = type !== "bigint" && operands[0].isGlobal;
  return (pays || !!mayBeFolded) && operands.every(({ types }) => types & PASSING[type]);
}

/** V8 before 8.7 can shift a negative bigint wrongly by whole digits. The helper mends that. */
export function isFaultyShift(type: GuardType, operator: string, count: Operand): boolean {
  return type === "bigint" && operator === ">>" && !(count.constant && count.constant % 32n);
}

/**
 * Chooses between `fast` and `slow` by whether the `checked` operands have the type. Operands that
 * are not repeatable go through temporaries, in order.
 */
export function guard(
  context: Context,
  type: GuardType,
  operands: readonly Operand[],
  checked: readonly Operand[],
  fast: (values: t.Expression[]) => t.Expression,
  slow: (values: t.Expression[]) => t.Expression,
): t.Expression {
  const captured = operands.filter(({ repeatable }) => !repeatable);
  const valueOf = (operand: Operand): t.Expression =>
    operand.repeatable ? operand.code : context.frame.temporary(captured.indexOf(operand));
  const steps = captured.map((operand) => build.assign(valueOf(operand), operand.code));

  // The last assignment can sit inside the first check, which always runs.
  const inlined = checked.find((operand) => operand === captured.at(-1));
  const tested = checked.filter((operand) => operand !== inlined).map(valueOf);
  if (inlined) tested.unshift(steps.pop()!);
  const test = tested
    .map((value) => build.hasType(value, type))
    .reduce((all, next) => build.logical(type === "object" ? "||" : "&&", all, next));

  const values = operands.map(valueOf);
  const [first, second] = type === "object" ? [slow, fast] : [fast, slow];
  return build.sequence([...steps, build.conditional(test, first(values), second(values))]);
}
