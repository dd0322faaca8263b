// Binary and logical expressions. `a + b + c` nests to the left without limit, so a chain is walked
// in a loop, and its rewritten form is cut into pieces that later passes can recurse over.
//
//   a + b + c              ADD(ADD(a, b), c)
//   a0 * a1 * ... * a14    (_t0 = MUL(...MUL(a0, a1)..., a12), MUL(MUL(_t0, a13), a14))
//   a ?? b                 unchanged
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isLink, isShortCircuit, unwrap, type Link } from "../ast/inspect";
import { mayBeBigInt, type Types } from "../infer";
import { arithmetic } from "../rules";
import { applyBinary, binaryHelper, pairOperands } from "./binary";
import { concatenate } from "./concatenation";
import { isTested, type Context, type Use } from "./context";
import { lowerFusedLeft, lowerFusedRight } from "./fusion";
import { lowerMembership } from "./membership";
import { operandUses } from "./number-use";
import { lowerTree } from "./trees";
import { keepFalsyLeft } from "./truth";
import { lowerTypeofComparison } from "./typeof";

const MAX_NESTED_REWRITES = 12;
const EQUALITY = new Set(["===", "!==", "==", "!="]);

function useOfLogicalLeft({ operator }: Link, use: Use): Use {
  if (operator === "??") return "value";
  if (use === "test" || use === "effect") return "test";
  if (operator === "||") return "fallback";
  return use === "fallback" ? "test" : "value";
}

function usesOfOperands(context: Context, link: Link, use: Use): [Use, Use] {
  if (EQUALITY.has(link.operator)) return ["inspect", "inspect"];
  if (link.type === "BinaryExpression")
    return operandUses(context, link.operator, use, context.typeOf(link.left), link.right);
  const passesOn = use === "effect" || (isTested(use) && isShortCircuit(link));
  return [useOfLogicalLeft(link, use), passesOn ? use : "value"];
}

/** An operator of a chain, with what was known about it before. */
interface Step {
  readonly link: Link;
  readonly use: Use;
  readonly operandUses: [Use, Use];
  readonly test: Use | undefined;
  readonly leftTypes: Types;
}

function lowerLogical(
  context: Context,
  { link, operandUses, leftTypes }: Step,
  left: t.Expression,
): t.Expression {
  const right = context.lower(link.right, operandUses[1]);
  if (link.operator === "&&" && operandUses[0] === "value" && mayBeBigInt(leftTypes))
    return keepFalsyLeft(context, context.mention(link.left, left), right);
  return Object.assign(link, { left, right });
}

/** `x !== x`, the test for NaN, is right for an emulated bigint as it is. */
function comparesWithItself(context: Context, link: Link): boolean {
  const [left, right] = [unwrap(link.left), unwrap(link.right)];
  const isSame =
    left.type === "Identifier" && right.type === "Identifier" && left.name === right.name;
  return isSame && EQUALITY.has(link.operator) && context.isRepeatable(left);
}

function lowerOperator(
  context: Context,
  { link, use, operandUses, leftTypes: types }: Step,
  code: t.Expression,
): t.Expression {
  const helper = binaryHelper(context, link.operator, types, context.typeOf(link.right), use);
  if (!helper || comparesWithItself(context, link))
    return Object.assign(link, { left: code, right: context.lower(link.right, operandUses[1]) });
  const repeatable = context.isRepeatable(link.left);
  const special =
    (link.operator === "+" && concatenate(context, link, code, types)) ||
    lowerFusedRight(context, link.operator, { code, types, repeatable }, link.right);
  if (special) return special;
  const [left, right] = pairOperands(
    context,
    { code, types },
    link.left,
    link.right,
    operandUses[1],
  );
  // `__LEVEL__ > 2` stays a test that a bundler can fold.
  const isFoldable =
    !arithmetic.has(link.operator) &&
    [link.left, link.right].every(
      (side) => context.isGlobal(side) || /^(Numeric|String)Literal$/.test(unwrap(side).type),
    );
  const constant = isFoldable ? { repeatable: true, isGlobal: true } : {};
  return applyBinary(
    context,
    link.operator,
    helper,
    { ...left, ...constant },
    { ...right, ...constant },
  );
}

/** The forms that look into their operands. Undefined for any other. */
function lowerSpecial(context: Context, link: Link, use: Use): t.Expression | undefined {
  if (link.type !== "BinaryExpression") return undefined;
  return (
    lowerMembership(context, link) ??
    lowerTypeofComparison(context, link) ??
    lowerFusedLeft(context, link) ??
    lowerTree(context, link, use)
  );
}

export function lowerChain(context: Context, root: Link, rootUse: Use): t.Expression {
  const steps: Step[] = [];
  let node: t.Node = root;
  let use = rootUse;
  let code: t.Expression | undefined;
  while (isLink(node)) {
    const test = context.pendingTest(node, use);
    code = lowerSpecial(context, node, use);
    if (code) {
      code = context.finish(node, code, test);
      break;
    }
    const operandUses = usesOfOperands(context, node, use);
    steps.push({ link: node, use, operandUses, test, leftTypes: context.typeOf(node.left) });
    use = operandUses[0];
    node = node.left;
  }
  code ??= context.lower(node, use);

  const pieces: t.Expression[] = [];
  let nested = 0;
  for (const step of steps.reverse()) {
    const { link, test } = step;
    if (nested === MAX_NESTED_REWRITES) {
      pieces.push(build.assign(context.frame.temporary(), code));
      code = context.frame.temporary();
      nested = 0;
    }
    code = (link.type === "LogicalExpression" ? lowerLogical : lowerOperator)(context, step, code);
    code = context.finish(link, code, test);
    if (code !== link) nested++;
  }
  return build.sequence([...pieces, code]);
}
