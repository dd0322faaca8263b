// Finds what a build for old engines makes of `2n ** 64n`.
import { BIGINT, NULLISH, rules, type Analysis } from "@anybigint/compiler";
import type { Node } from "@babel/types";

export const POWER_MESSAGE =
  "throws on a bigint. A tool probably rewrote `**` before anybigint ran. " +
  "The option repairPow (--repair-pow) makes it compute the power";

/** A `var` may also be undefined, which makes inference unsure of arithmetic on it. */
function isBigInt(node: Node, analysis: Analysis): boolean {
  if ((analysis.typeOf(node) & ~NULLISH) === BIGINT) return true;
  if (node.type !== "BinaryExpression" || !rules.arithmetic.has(node.operator)) return false;
  return isBigInt(node.left, analysis) || isBigInt(node.right, analysis);
}

export function isPowerOfBigInt(node: Node, analysis: Analysis): boolean {
  return (
    node.type === "CallExpression" &&
    analysis.globalPath(node.callee) === "Math.pow" &&
    node.arguments.some((argument) => isBigInt(argument, analysis))
  );
}
