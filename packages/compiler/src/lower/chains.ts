// Binary and logical expressions. `a + b + c` nests to the left without limit, so a chain is
// walked in a loop, and its rewritten form is cut into pieces that later passes can recurse over.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isLink, isShortCircuit, type Link } from "../ast/inspect";
import { mayBeBigInt, type Types } from "../infer";
import { applyBinary, binaryHelper, pairOperands } from "./binary";
import type { Context, Use } from "./context";
import { lowerFusedLeft, lowerFusedRight } from "./fusion";
import { lowerMembership } from "./membership";
import { testTruth } from "./truth";
import { lowerTypeofComparison } from "./typeof";

const MAX_NESTED_REWRITES = 12;
const EQUALITY = new Set(["===", "!==", "==", "!="]);

function useOfLeft(link: Link, use: Use): Use {
  if (link.operator === "||") return "test";
  if (link.operator === "&&") return use === "test" || use === "effect" ? "test" : "value";
  return EQUALITY.has(link.operator) ? "inspect" : "value";
}

/** `left && right` where a falsy `left` is the result, so the emulated zero must come through. */
function keepFalsyLeft(
  context: Context,
  link: Link,
  left: t.Expression,
  right: t.Expression,
): t.Expression {
  const repeatable = context.isRepeatable(link.left) || context.isGlobal(link.left);
  const value = repeatable ? left : context.frame.temporary();
  const test = testTruth(context, link.left, repeatable ? left : build.assign(value, left));
  return build.conditional(test, right, value);
}

function lowerLogical(
  context: Context,
  link: Link,
  use: Use,
  left: t.Expression,
  types: Types,
): t.Expression {
  const rightUse = use === "effect" || (use === "test" && isShortCircuit(link)) ? use : "value";
  const right = context.lower(link.right, rightUse);
  if (link.operator === "&&" && useOfLeft(link, use) === "value" && mayBeBigInt(types)) {
    return keepFalsyLeft(context, link, left, right);
  }
  return Object.assign(link, { left, right });
}

function lowerOperator(
  context: Context,
  link: Link,
  code: t.Expression,
  types: Types,
): t.Expression {
  const helper = binaryHelper(context, link.operator, types, context.typeOf(link.right));
  if (!helper) {
    const right = context.lower(link.right, useOfLeft(link, "value"));
    return Object.assign(link, { left: code, right });
  }
  const repeatable = context.isRepeatable(link.left);
  const fused = lowerFusedRight(context, link.operator, { code, types, repeatable }, link.right);
  if (fused) return fused;
  const [left, right] = pairOperands(context, { code, types }, link.left, link.right);
  return applyBinary(context, link.operator, helper, left, right);
}

/** The forms that look into their operands. Undefined for any other. */
function lowerSpecial(context: Context, link: Link): t.Expression | undefined {
  if (link.type !== "BinaryExpression") return undefined;
  return (
    lowerMembership(context, link) ??
    lowerTypeofComparison(context, link) ??
    lowerFusedLeft(context, link)
  );
}

export function lowerChain(context: Context, root: Link, rootUse: Use): t.Expression {
  const links: { link: Link; use: Use; needsTest: boolean; leftTypes: Types }[] = [];
  let node: t.Node = root;
  let use = rootUse;
  let code: t.Expression | undefined;
  while (isLink(node)) {
    const needsTest = context.needsTest(node, use);
    code = lowerSpecial(context, node);
    if (code) {
      code = context.finish(node, code, needsTest);
      break;
    }
    links.push({ link: node, use, needsTest, leftTypes: context.typeOf(node.left) });
    use = useOfLeft(node, use);
    node = node.left;
  }
  code ??= context.lower(node, use);

  const pieces: t.Expression[] = [];
  let nested = 0;
  for (const { link, use, needsTest, leftTypes } of links.reverse()) {
    if (nested === MAX_NESTED_REWRITES) {
      pieces.push(build.assign(context.frame.temporary(), code));
      code = context.frame.temporary();
      nested = 0;
    }
    code =
      link.type === "LogicalExpression"
        ? lowerLogical(context, link, use, code, leftTypes)
        : lowerOperator(context, link, code, leftTypes);
    code = context.finish(link, code, needsTest);
    if (code !== link) nested++;
  }
  return build.sequence([...pieces, code]);
}
