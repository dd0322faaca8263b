// The option `repairPow`: finds the mentions of `Math.pow` that may stand for a `**` on bigints.
//
//   Math.pow(a, b)           _pow(a, b)
//   var __pow = Math.pow     var __pow = _pow
import type * as t from "@babel/types";
import { isMember, propertyName, unwrap } from "../ast/inspect";
import { mayCoerceToBigInt, type Analysis } from "../infer";
import { withoutGuess } from "../infer/globals";
import { forEachNode } from "../nodes";
import type { FileSettings } from "../settings";

/** A cheap test, which spares most files the analysis. */
function mentionsPow(node: t.Node): boolean {
  return (isMember(node) || node.type === "ObjectProperty") && propertyName(node) === "pow";
}

/** The expressions to replace by the helper. */
export function findPowers(
  program: t.Program,
  { types: { VISITOR_KEYS: keys } }: FileSettings,
  analyse: () => Analysis,
): t.Node[] {
  let isMentioned = false;
  forEachNode(program, keys, (node) => void (isMentioned ||= mentionsPow(node)));
  if (!isMentioned) return [];

  const analysis = analyse();
  // One `eval` in a bundle must not put all of it beyond repair.
  const isPow = (node: t.Node): boolean =>
    withoutGuess(analysis.globalPath(node) ?? "") === "Math.pow";
  const mayBeBig = (node: t.Node): boolean => mayCoerceToBigInt(analysis.typeOf(node));
  const found: t.Node[] = [];
  let isPatched = false;
  // esbuild keeps the function in a variable, which other chunks import.
  const noteStored = (value: t.Node | null | undefined): unknown =>
    value && isMember(unwrap(value)) && isPow(value) && found.push(unwrap(value));
  forEachNode(program, keys, (node) => {
    if (node.type === "VariableDeclarator") noteStored(node.init);
    if (node.type === "AssignmentExpression") {
      isPatched ||= isMember(unwrap(node.left)) && isPow(node.left);
      noteStored(node.right);
    }
    if (node.type !== "CallExpression" || node.arguments.length !== 2) return;
    if (isPow(node.callee) && node.arguments.every(mayBeBig)) found.push(unwrap(node.callee));
  });
  // The helper calls `Math.pow`, so a file's own replacement for that would never end.
  return isPatched ? [] : found;
}
