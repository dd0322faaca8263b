// Two operators as one call, which need not build the value in between.
//
//   (a * b) % 7n     MUL_MOD(a, b, _7n)
//   a ^ (b >> 3n)    XOR_SHR(a, b, _3n)
//
// Operators with no sign of a bigint are not fused.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isLink, unwrap } from "../ast/inspect";
import { BIGINT, mayBeBigInt } from "../infer";
import * as rules from "../rules";
import type { Context } from "./context";
import { deservesGuard, guard, isFaultyShift, type Operand } from "./guards";
import { constantBigInt } from "./literals";

/** Fused calls nest, so all but the start of a longer chain is left to be cut into pieces. */
const MAX_CHAIN = 12;

function startsLongChain(expression: t.Node): boolean {
  let node = unwrap(expression);
  for (let length = 0; isLink(node); length++) {
    if (length === MAX_CHAIN) return true;
    node = unwrap(node.left);
  }
  return false;
}

export function asBigIntOperation(
  context: Context,
  expression: t.Node,
): t.BinaryExpression | undefined {
  const node = unwrap(expression);
  return node.type === "BinaryExpression" && mayBeBigInt(context.typeOf(node)) ? node : undefined;
}

/** Fusing costs Numbers a call, so it takes a proof, or a loop in a function that has bigints. */
function expectsBigInt(context: Context, node: t.Node): boolean {
  const { hasMetBigInt, loopDepth } = context.frame;
  return context.typeOf(node) === BIGINT || (hasMetBigInt && loopDepth > 0);
}

function lowerOperand(context: Context, node: t.Node): Operand {
  const [types, repeatable] = [context.typeOf(node), context.isRepeatable(node)];
  const constant = constantBigInt(context, unwrap(node));
  return { code: context.lower(node), types, repeatable, constant };
}

function isSameName(a: t.Node, b: t.Node): boolean {
  return a.type === "Identifier" && b.type === "Identifier" && a.name === b.name;
}

/** In a loop, native bigints get the operators themselves, if that takes no temporaries. */
function applyFused(
  context: Context,
  helper: string,
  lastOperator: string,
  operands: Operand[],
  native: (values: t.Expression[]) => t.Expression,
): t.Expression {
  const slow = (values: t.Expression[]): t.Expression => context.callHelper(helper, ...values);
  context.frame.hasMetBigInt = true;
  const isGuarded =
    operands.every(({ repeatable }) => repeatable) &&
    deservesGuard(context, "bigint", operands) &&
    !isFaultyShift("bigint", lastOperator, operands[2]);
  if (!isGuarded) return slow(operands.map(({ code }) => code));
  const unproven = operands.filter(
    ({ code, types }, index) =>
      types !== BIGINT && !operands.slice(0, index).some((other) => isSameName(other.code, code)),
  );
  const checked = unproven.length > 0 ? unproven : [operands[0]];
  return guard(context, "bigint", operands, checked, native, slow);
}

/** `(a * b) % c` and its kin. */
export function lowerFusedLeft(
  context: Context,
  node: t.BinaryExpression,
): t.Expression | undefined {
  const inner = asBigIntOperation(context, node.left);
  const helper = inner && rules.fusedLeft.get(`${inner.operator} ${node.operator}`);
  if (!helper || !mayBeBigInt(context.typeOf(node.right))) return undefined;
  const pays = expectsBigInt(context, node) || expectsBigInt(context, inner);
  // The helper gets the last operand before it computes, so the order must not matter.
  const isFixed =
    constantBigInt(context, unwrap(node.right)) !== undefined ||
    context.isStable(node.right, false);
  if (!pays || !isFixed || startsLongChain(inner)) return undefined;
  const operands = [inner.left, inner.right, node.right].map((each) => lowerOperand(context, each));
  return applyFused(context, helper, node.operator, operands, ([a, b, c]) =>
    build.binary(node.operator, build.binary(inner.operator, a, b), c),
  );
}

/** `a ^ (b >> c)`, where `a` is lowered already. */
export function lowerFusedRight(
  context: Context,
  operator: string,
  left: Operand,
  right: t.Node,
): t.Expression | undefined {
  const inner = asBigIntOperation(context, right);
  const helper = inner && rules.fusedRight.get(`${operator} ${inner.operator}`);
  if (!helper || !mayBeBigInt(left.types) || !expectsBigInt(context, inner)) return undefined;
  const others = [inner.left, inner.right].map((each) => lowerOperand(context, each));
  return applyFused(context, helper, inner.operator, [left, ...others], ([a, b, c]) =>
    build.binary(operator, a, build.binary(inner.operator, b, c)),
  );
}
