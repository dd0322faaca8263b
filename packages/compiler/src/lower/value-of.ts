// An emulated bigint's `valueOf` is the trap that stops uncompiled arithmetic, so a call goes round it.
//
//   a.valueOf()       withValueOf(a).valueOf()
//   a?.b.valueOf()    ((_t0 = a) == null ? null : [withValueOf(_t0?.b)])?.[0].valueOf()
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

/** `method` is the callee, whose object has been lowered. */
export function untrapValueOf(context: Context, method: Member): void {
  const continuesChain = method.type === "OptionalMemberExpression" && !method.optional;
  const link = continuesChain ? lastOptionalLink(method.object) : undefined;
  // Splitting the chain at `a.b?.()` would lose the receiver. The trap throws, and says why.
  if (link?.type === "OptionalCallExpression") return;
  method.object = context.callHelper("withValueOf", method.object);
  if (!link) return;

  const base = context.frame.temporary();
  const nothing: t.Expression = { type: "NullLiteral" };
  const isSkipped = build.binary("==", build.assign(base, link.object), nothing);
  link.object = base;
  const boxed: t.Expression = { type: "ArrayExpression", elements: [method.object] };
  method.object = {
    type: "OptionalMemberExpression",
    object: build.conditional(isSkipped, nothing, boxed),
    property: build.number(0),
    computed: true,
    optional: true,
  };
}
