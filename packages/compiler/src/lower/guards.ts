// Inline guards: `typeof a === "number" ? a + b : ADD(a, b)`. The operator keeps its own type
// feedback and costs no call, at the price of bytes, so only loops get them. A guard for
// "bigint" does the same for engines that have them.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { BIGINT, NUMBER, type Types } from "../infer";
import type { Context } from "./context";

/** A lowered operand, with what was known about it before. */
export interface Operand {
  readonly code: t.Expression;
  readonly types: Types;
  /** Whether `code` may be evaluated again, and late: after the operands to its right. */
  readonly repeatable: boolean;
}

export type GuardType = "number" | "bigint";

export function deservesGuard(
  context: Context,
  type: GuardType,
  operands: readonly Operand[],
): boolean {
  const { hasBody, loopDepth } = context.frame;
  const wanted = type === "number" ? NUMBER : BIGINT;
  return hasBody && loopDepth > 0 && operands.every(({ types }) => types & wanted);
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
    .reduce((all, next) => build.logical("&&", all, next));

  const values = operands.map(valueOf);
  return build.sequence([...steps, build.conditional(test, fast(values), slow(values))]);
}
