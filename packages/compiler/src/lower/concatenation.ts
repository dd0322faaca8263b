// `+` beside a proven string stays, and its other operand is converted first.
//
//   "at " + place + "."    "at " + stringOperand(place) + "."
import type * as t from "@babel/types";
import type { Link } from "../ast/inspect";
import { mayCoerceToBigInt, STRING, type Types } from "../infer";
import type { Context } from "./context";

export function lowerStringOperand(context: Context, node: t.Node): t.Expression {
  const needed = mayCoerceToBigInt(context.typeOf(node));
  const lowered = context.lower(node);
  return needed ? context.callHelper("stringOperand", lowered) : lowered;
}

/** `left` is lowered already. Undefined if neither side is surely a string. */
export function concatenate(
  context: Context,
  link: Link,
  left: t.Expression,
  types: Types,
): t.Expression | undefined {
  if (types === STRING)
    return Object.assign(link, { left, right: lowerStringOperand(context, link.right) });
  // The left operand is then converted before the right one is evaluated, which must not matter.
  if (context.typeOf(link.right) !== STRING || !context.isStable(link.right, false))
    return undefined;
  return Object.assign(link, { left: context.callHelper("stringOperand", left) });
}
