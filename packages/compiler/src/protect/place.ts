// Splits an assignment target, so that it can be mentioned twice and still be evaluated once.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { unwrap } from "../ast/inspect";

/** An assignment target that can be mentioned twice, once `args` are passed for `params`. */
export interface Place {
  target: t.Expression;
  params: t.Identifier[];
  args: t.Expression[];
}

/** Whether two reads in a row give the same value, with no other effect. */
export function isRepeatable({ type }: t.Node): boolean {
  return /^(Identifier|ThisExpression|Super|StringLiteral|NumericLiteral)$/.test(type);
}

/** Parameters stand in for the parts. Unlike variables, they are safe in any position. */
export function splitPlace(wrapped: t.Node, fresh: (base: string) => string): Place {
  const node = unwrap(wrapped) as t.Expression;
  const place: Place = { target: node, params: [], args: [] };
  if (node.type !== "MemberExpression") return place;
  const capture = (base: string, part: t.Node): t.Identifier => {
    place.args.push(part as t.Expression);
    return place.params[place.params.push(build.identifier(fresh(base))) - 1];
  };
  const object = node.object.type === "Super" ? node.object : capture("object", node.object);
  const property = node.computed ? capture("key", node.property) : node.property;
  place.target = { ...node, object, property } as t.MemberExpression;
  return place;
}
