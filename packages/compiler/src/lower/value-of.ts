// An emulated bigint's `valueOf` is the trap that stops uncompiled arithmetic, so a use goes round it.
//
//   a.valueOf()        withValueOf(a).valueOf()
//   f(a.valueOf)       f(ownerOfValueOf(a).valueOf)
//   a?.b.valueOf()     ((_t0 = a) == null ? null : [withValueOf(_t0?.b)])?.[0].valueOf()
//   f?.().valueOf()    ((_t0 = null, _t1 = f?.(...(_t0 = [])), _t0) == null ? null : [withValueOf(_t1)])?.[0].valueOf()
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { unwrap, type Member } from "../ast/inspect";
import type { Context } from "./context";

type ChainLink = t.OptionalMemberExpression | t.OptionalCallExpression;

/** The last `?.` of a chain, which decides whether the rest runs. */
function lastOptionalLink(wrapped: t.Node): ChainLink | undefined {
  const node = unwrap(wrapped);
  if (node.type === "OptionalMemberExpression")
    return node.optional ? node : lastOptionalLink(node.object);
  if (node.type !== "OptionalCallExpression") return undefined;
  return node.optional ? node : lastOptionalLink(node.callee);
}

const nothing = (): t.Expression => ({ type: "NullLiteral" });
const array = (...elements: t.Expression[]): t.Expression => ({
  type: "ArrayExpression",
  elements,
});

/**
 * Splits the chain. Returns what is null if it stops at `link`, and the receiver otherwise. A call
 * would lose its `this`, so there an empty spread records that it ran.
 */
function split(
  context: Context,
  chain: t.Expression,
  link: ChainLink,
): [t.Expression, t.Expression] {
  const tested = context.frame.temporary();
  if (link.type === "OptionalMemberExpression") {
    const base = link.object;
    link.object = tested;
    return [build.assign(tested, base), chain];
  }
  const result = context.frame.temporary(1);
  link.arguments.unshift({ type: "SpreadElement", argument: build.assign(tested, array()) });
  const steps = [build.assign(tested, nothing()), build.assign(result, chain), tested];
  return [build.sequence(steps), result];
}

/** The array of `(test ? null : [receiver])?.[0]`, in code that was lowered before. */
function earlierSplit(node: t.Node): t.ArrayExpression | undefined {
  if (node.type !== "OptionalMemberExpression" || !node.optional) return undefined;
  const choice = unwrap(node.object);
  if (choice.type !== "ConditionalExpression" || choice.consequent.type !== "NullLiteral")
    return undefined;
  const { alternate } = choice;
  const isFirst = node.property.type === "NumericLiteral" && node.property.value === 0;
  if (!isFirst || alternate.type !== "ArrayExpression") return undefined;
  const [receiver] = alternate.elements;
  return receiver && receiver.type !== "SpreadElement" ? alternate : undefined;
}

/** Lowers the object of `method`, and passes it through the helper. */
export function untrapValueOf(context: Context, method: Member, helper: string): void {
  const continuesChain = method.type === "OptionalMemberExpression" && !method.optional;
  const findLink = (node: t.Node): ChainLink | undefined =>
    continuesChain ? lastOptionalLink(node) : undefined;
  const isCall = findLink(method.object)?.type === "OptionalCallExpression";
  const object = context.frame.holding(+isCall, () => context.lower(method.object, "inspect"));
  const link = findLink(object);
  if (!link) return void (method.object = context.callHelper(helper, object));
  const elements = earlierSplit(object)?.elements;
  if (elements) return void (elements[0] = context.callHelper(helper, elements[0]!));

  const [tested, receiver] = split(context, object, link);
  const isSkipped = build.binary("==", tested, nothing());
  method.object = {
    type: "OptionalMemberExpression",
    object: build.conditional(isSkipped, nothing(), array(context.callHelper(helper, receiver))),
    property: build.number(0),
    computed: true,
    optional: true,
  };
}
