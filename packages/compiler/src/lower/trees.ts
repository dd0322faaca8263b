// One guard for nested arithmetic. Bigints do not mix with other values, so if one operand is a
// Number, the engine's own operators are right for those that it meets, or rightly throw.
//
//   a * b + c * d    typeof a === "number" ? a * b + c * d : ADD(MUL(a, b), MUL(c, d))
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isLink, unwrap } from "../ast/inspect";
import { additionResult, BIGINT, mayCoerceToBigInt, NUMBER, type Types } from "../infer";
import * as rules from "../rules";
import { binaryHelper } from "./binary";
import type { Context, Use } from "./context";
import { isSimple, isTreeOperator, operandUses } from "./number-use";

/** A longer chain is guarded link by link, and cut into pieces. */
const MAX_CHAIN = 24;

interface Leaf {
  readonly source: t.Node;
  code?: t.Expression;
}

interface Operation {
  readonly operator: string;
  readonly helper: string | undefined;
  readonly operands: Term[];
}

type Term = Leaf | Operation;

class Plan {
  readonly leaves: Leaf[] = [];
  /** The leaves that must be Numbers. */
  readonly checked: Leaf[] = [];
  isPossible = true;

  constructor(private readonly context: Context) {}

  /** Returns the term, and its types once the checks have passed. */
  add(wrapped: t.Node, use: Use): [Term, Types] {
    const node = unwrap(wrapped);
    const { context } = this;
    if (node.type === "UnaryExpression" && /^[-~]$/.test(node.operator)) {
      const helper = mayCoerceToBigInt(context.typeOf(node.argument))
        ? rules.unary.get(node.operator)!.any
        : undefined;
      return [
        { operator: node.operator, helper, operands: [this.add(node.argument, use)[0]] },
        NUMBER,
      ];
    }
    if (
      node.type !== "BinaryExpression" ||
      !isTreeOperator(node.operator) ||
      !isSimple(context, node.right, "any")
    )
      return this.addLeaf(node, use);
    const { operator } = node;
    const [a, b] = [context.typeOf(node.left), context.typeOf(node.right)];
    const [left, leftTypes] = this.add(
      node.left,
      operandUses(context, operator, use, a, node.right)[0],
    );
    const [right, rightTypes] = this.add(
      node.right,
      operandUses(context, operator, use, leftTypes, node.right, true)[1],
    );
    const term = {
      operator,
      helper: binaryHelper(context, operator, a, b),
      operands: [left, right],
    };
    return [term, operator === "+" ? additionResult(leftTypes, rightTypes) & ~BIGINT : NUMBER];
  }

  private addLeaf(source: t.Node, use: Use): [Term, Types] {
    const { context, leaves, checked } = this;
    const leaf = { source };
    const types = context.typeOf(source);
    const isFirst = leaves.push(leaf) === 1;
    const isSame = (other: Leaf): boolean =>
      other.source.type === "Identifier" && other.source.name === (source as t.Identifier).name;
    // Only a variable can be checked ahead of its turn.
    const isStable = context.isStable(source, false);
    if (isStable && checked.some(isSame)) return [leaf, NUMBER];
    this.isPossible &&= (types & NUMBER) !== 0;
    if (use === "number" || !mayCoerceToBigInt(types)) {
      this.isPossible &&= isSimple(context, source, "none");
      return [leaf, types & ~BIGINT];
    }
    this.isPossible &&= isFirst || isStable;
    checked.push(leaf);
    return [leaf, NUMBER];
  }
}

function print(context: Context, term: Term, withHelpers: boolean): t.Expression {
  if ("source" in term) return term.code!;
  const operands = term.operands.map((operand) => print(context, operand, withHelpers));
  if (withHelpers && term.helper) return context.callBigIntHelper(term.helper, ...operands);
  return operands.length === 2
    ? build.binary(term.operator, operands[0], operands[1])
    : build.unary(term.operator as "-", operands[0]);
}

function isLongChain(root: t.Node): boolean {
  let length = 0;
  for (let node = root; isLink(node) && length <= MAX_CHAIN; node = unwrap(node.left)) length++;
  return length > MAX_CHAIN;
}

/** Undefined where the operators need no guard, or each its own. */
export function lowerTree(
  context: Context,
  node: t.BinaryExpression,
  use: Use,
): t.Expression | undefined {
  const { frame } = context;
  if (!frame.isHot || frame.hasMetBigInt || context.exactCoercion || !isTreeOperator(node.operator))
    return undefined;
  const isNeeded = binaryHelper(
    context,
    node.operator,
    context.typeOf(node.left),
    context.typeOf(node.right),
    use,
  );
  if (!isNeeded || isLongChain(node)) return undefined;
  const plan = new Plan(context);
  const [tree] = plan.add(node, use);
  if (!plan.isPossible || "source" in tree || plan.checked.length === 0) return undefined;

  const [first] = plan.leaves;
  const isStored = plan.checked[0] === first && !context.isRepeatable(first.source);
  for (const leaf of plan.leaves) leaf.code = context.lower(leaf.source);
  const tested = plan.checked.map(({ code }) => code!);
  if (isStored) tested[0] = build.assign((first.code = frame.temporary()), tested[0]);
  const test = tested
    .map((value) => build.hasType(value, "number"))
    .reduce((all, next) => build.logical("&&", all, next));
  return build.conditional(test, print(context, tree, false), print(context, tree, true));
}
