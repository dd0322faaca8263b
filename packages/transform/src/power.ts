// Finds what a build for old engines makes of `2n ** 64n`, before and after compiling.
import { BIGINT, NULLISH, rules, stringValue, unwrap, type Analysis } from "@anybigint/compiler";
import { isConditional, type Node, type Program } from "@babel/types";
import { CompiledCalls, MAX_STEPS } from "./compiled-bigints";

export const POWER_MESSAGE =
  "throws on a bigint. A tool probably rewrote `**` before anybigint ran. " +
  "The option repairPow (--repair-pow) makes it compute the power";

function testsForNumber(node: Node): boolean {
  if (node.type === "LogicalExpression") return [node.left, node.right].some(testsForNumber);
  if (node.type !== "BinaryExpression" || !node.operator.startsWith("==")) return false;
  return [node.left, node.right].some((side) => stringValue(side) === "number");
}

function soleResult(node: Node): Node | null | undefined {
  if (node.type === "BlockStatement" && node.body.length === 1) return soleResult(node.body[0]);
  return node.type === "ReturnStatement" ? node.argument : node;
}

/**
 * Gives the test for a call of `Math.pow` with an operand that is surely a bigint. Ask it about
 * every node, parents first: it passes over the Number branch of a test of type.
 */
export function createPowerTest(program: Program, analysis: Analysis): (node: Node) => boolean {
  const compiled = new CompiledCalls(program, analysis);
  const known = new Map<Node, boolean>();

  function isBigInt(wrapped: Node | undefined, steps: number): boolean {
    if (!wrapped || steps === 0) return false;
    const node = unwrap(wrapped);
    if (!known.has(node))
      known.set(
        node,
        decide(node, (part) => isBigInt(part, steps - 1)),
      );
    return known.get(node)!;
  }

  function decide(node: Node, holds: (part: Node | undefined) => boolean): boolean {
    // A `var` may also be undefined, which makes inference unsure of arithmetic on it.
    if ((analysis.typeOf(node) & ~NULLISH) === BIGINT) return true;
    switch (node.type) {
      case "Identifier":
        return holds(compiled.valueOf(node));
      case "BinaryExpression":
        return rules.arithmetic.has(node.operator) && (holds(node.left) || holds(node.right));
      case "LogicalExpression":
        return holds(node.left) && holds(node.right);
      case "ConditionalExpression":
        return holds(node.consequent) && holds(node.alternate);
      case "SequenceExpression":
        return holds(node.expressions.at(-1));
      case "CallExpression": {
        const rule = compiled.givesBigInt(node);
        return rule === "always" || (rule === "withOperand" && node.arguments.some(holds));
      }
      default:
        return false;
    }
  }

  const guarded = new Set<Node | null | undefined>();
  return (node) => {
    if (isConditional(node) && testsForNumber(node.test)) guarded.add(soleResult(node.consequent));
    return (
      node.type === "CallExpression" &&
      analysis.globalPath(node.callee) === "Math.pow" &&
      !guarded.has(node) &&
      node.arguments.some((argument) => isBigInt(argument, MAX_STEPS))
    );
  };
}
