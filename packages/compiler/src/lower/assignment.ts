// Compound, logical and update assignment: the target is split into a read and a write that share
// one evaluation of its object and key.
//
//   f().x += y    (_t0 = f()).x = ADD(_t0.x, y)
//   x ||= y       zeroToFalse(x) || (x = y)
//   g(x++)        g((x = INC(_t0 = toNumeric(x)), _t0))
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { unwrap } from "../ast/inspect";
import { mayBeBigInt, mayCoerceToBigInt, STRING } from "../infer";
import * as rules from "../rules";
import { applyBinary, binaryHelper, pairOperands } from "./binary";
import { lowerStringOperand } from "./concatenation";
import type { Context, Use } from "./context";
import { lowerFusedRight } from "./fusion";
import { deservesGuard } from "./guards";
import { operandUses } from "./number-use";
import { lowerTarget, notePatternSource } from "./patterns";
import { keepFalsyLeft, testTruth } from "./truth";
import { applyUnary } from "./unary";

type Target = t.Identifier | t.MemberExpression;

interface Place {
  /** The mention that runs first, and evaluates the object and the key. */
  readonly first: t.Expression;
  /** A later mention of the same place. */
  readonly again: t.Expression;
  /** How many temporaries hold the object and the key. */
  readonly held: number;
}

function asTarget(wrapped: t.Node): Target | undefined {
  const node = unwrap(wrapped);
  return node.type === "Identifier" || node.type === "MemberExpression" ? node : undefined;
}

function splitMember(context: Context, node: t.MemberExpression): Place {
  const before = context.assignments;
  const object = context.lower(node.object, "inspect");
  const key = node.computed
    ? context.frame.holding(1, () => context.lower(node.property))
    : node.property;
  // A getter may run between two mentions, as may the key's own code.
  const assignmentsRan = context.assignments !== before;
  const keepsObject = context.isStable(node.object, assignmentsRan);
  const keepsKey = !node.computed || context.isStable(node.property, false);

  let held = 0;
  const capture = (code: t.Expression): t.Expression[] => {
    const temporary = context.frame.temporary(held++);
    return [build.assign(temporary, code), temporary];
  };
  const objects = keepsObject ? [object, object] : capture(object);
  const keys = keepsKey ? [key, key] : capture(key as t.Expression);
  const [first, again] = [0, 1].map(
    (index) => ({ ...node, object: objects[index], property: keys[index] }) as t.Expression,
  );
  return { first, again, held };
}

function split(context: Context, target: Target): Place {
  if (target.type === "MemberExpression") return splitMember(context, target);
  return { first: target, again: target, held: 0 };
}

function lowerCompound(
  context: Context,
  node: t.AssignmentExpression,
  target: Target,
): t.Expression | undefined {
  const operator = node.operator.slice(0, -1);
  const types = context.typeOf(target);
  const helper = binaryHelper(context, operator, types, context.typeOf(node.right));
  const use = operandUses(context, operator, "value", types, node.right)[1];
  if (!helper || (operator === "+" && types === STRING)) {
    lowerTarget(context, target);
    node.right = helper ? lowerStringOperand(context, node.right) : context.lower(node.right, use);
    return node;
  }
  const { first, again, held } = split(context, target);
  return context.frame.holding(held, () => {
    const operand = { code: again, types, repeatable: context.isRepeatable(target) };
    const fused = lowerFusedRight(context, operator, operand, node.right);
    if (fused) return build.assign(first, fused);
    const [left, right] = pairOperands(context, { code: again, types }, target, node.right, use);
    return build.assign(first, applyBinary(context, operator, helper, left, right));
  });
}

function lowerLogical(
  context: Context,
  node: t.AssignmentExpression,
  target: Target,
): t.Expression | undefined {
  if (!mayBeBigInt(context.typeOf(target))) return undefined;
  const { first, again, held } = split(context, target);
  return context.frame.holding(held, () => {
    const write = build.assign(again, context.lower(node.right));
    const left = { code: first, repeatable: context.isRepeatable(target) };
    if (node.operator === "&&=") return keepFalsyLeft(context, left, write);
    return build.logical("||", testTruth(context, left, "fallback"), write);
  });
}

export function lowerAssignment(context: Context, node: t.AssignmentExpression): t.Expression {
  const target = asTarget(node.left);
  const reads = target && node.operator !== "=" && node.operator !== "??=";
  const isLogical = node.operator === "||=" || node.operator === "&&=";
  const lowered = reads
    ? (isLogical ? lowerLogical : lowerCompound)(context, node, target)
    : undefined;
  context.assignments++;
  if (lowered) return lowered;
  const use = notePatternSource(context, node.left, node.right);
  lowerTarget(context, node.left);
  node.right = context.lower(node.right, use);
  return node;
}

export function lowerUpdate(context: Context, node: t.UpdateExpression, use: Use): t.Expression {
  const target = asTarget(node.argument);
  const types = context.typeOf(node.argument);
  context.assignments++;
  if (!target || !mayCoerceToBigInt(types)) {
    lowerTarget(context, node.argument);
    return node;
  }
  const helper = rules.update.get(node.operator)!;
  const { first, again, held } = split(context, target);
  return context.frame.holding(held, () => {
    const operand = { code: again, types, repeatable: context.isRepeatable(target) };
    const step = (value: t.Expression): t.Expression =>
      build.binary(node.operator[0], value, build.number(1));
    if (node.prefix || use === "effect")
      return build.assign(first, applyUnary(context, helper, operand, step));
    const old = context.frame.temporary();
    const slow = (value: t.Expression): t.Expression =>
      context.callBigIntHelper(
        helper,
        build.assign(old, context.callBigIntHelper("toNumeric", value)),
      );
    const next = deservesGuard(context, "number", [operand])
      ? build.conditional(build.hasType(build.assign(old, again), "number"), step(old), slow(old))
      : slow(again);
    return build.sequence([build.assign(first, next), old]);
  });
}
