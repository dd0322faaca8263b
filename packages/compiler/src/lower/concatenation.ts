// `+` beside a proven string stays, and its other operand is converted first.
//
//   "at " + place + "."    "at " + stringOperand(place) + "."
import type * as t from "@babel/types";
import { mayCoerceToBigInt } from "../infer";
import type { Context } from "./context";

export function lowerStringOperand(context: Context, node: t.Node): t.Expression {
  const needed = mayCoerceToBigInt(context.typeOf(node));
  const lowered = context.lower(node);
  return needed ? context.callHelper("stringOperand", lowered) : lowered;
}
