// Compound assignments and updates, which lowering split.
//
//   (_t0 = f()).x = ADD(_t0.x, y)    f().x += y
import type * as t from "@babel/types";
import * as rules from "../rules";
import type { Context } from "./context";
import { isSameVariable, isStable } from "./variables";

/** The target as written, if `first` and `again` are two mentions of one place. */
function restorePlace(context: Context, first: t.Node, again: t.Node): t.Expression | undefined {
  if (isSameVariable(first, again)) return first as t.Identifier;
  if (first.type !== "MemberExpression" || again.type !== "MemberExpression") return undefined;
  if (first.computed !== again.computed) return undefined;
  const { isNodesEquivalent } = context.settings.types;
  const temporaries: t.Node[] = [];
  const restore = (part: t.Node, later: t.Node, isName: boolean): t.Node | undefined => {
    const stored = context.storedValue(part, later);
    if (stored) temporaries.push(later);
    const isRepeated =
      isNodesEquivalent(part, later) && (isName || isStable(part, first, context.keys));
    return stored ?? (isRepeated ? part : undefined);
  };
  const object = restore(first.object, again.object, false);
  const property = restore(first.property, again.property, !first.computed);
  if (!object || !property) return undefined;
  for (const temporary of temporaries) context.absorb(temporary);
  return { ...first, object, property } as t.MemberExpression;
}

function update(operator: string, argument: t.Expression, prefix: boolean): t.Expression {
  return { type: "UpdateExpression", operator: operator as "++", argument, prefix };
}

export function restoreAssignment(
  context: Context,
  node: t.AssignmentExpression,
  wasLowered: boolean,
): t.Node | undefined {
  if (node.operator !== "=") return undefined;
  const { left, right } = node;
  const step = context.standInCall(right);
  if (step?.form[0] === "update") {
    const place = restorePlace(context, left, step.argument);
    return place && update(step.form[1], place, true);
  }
  if (!wasLowered || right.type !== "BinaryExpression" || !rules.arithmetic.has(right.operator))
    return undefined;
  // A long chain is cut into steps such as `_t = _t + x`, which are joined again as they are.
  if (context.storedValue(node, left)) return undefined;
  const place = restorePlace(context, left, right.left);
  return (
    place &&
    ({ ...node, operator: `${right.operator}=`, left: place, right: right.right } as t.Node)
  );
}

/** `(x = _INC(_t = _toNumeric(x)), _t)` at the end of a comma expression. */
export function restorePostfix(context: Context, parts: t.Expression[]): t.Expression[] {
  const [write, result] = parts.slice(-2);
  if (!result || write.type !== "AssignmentExpression" || write.operator !== "=") return parts;
  const step = context.standInCall(write.right);
  const stored =
    step?.form[0] === "update" ? context.storedValue(step.argument, result) : undefined;
  const read = stored && context.standInCall(stored);
  const place = read?.form[0] === "numeric" && restorePlace(context, write.left, read.argument);
  if (!place) return parts;
  context.absorb(result);
  return [...parts.slice(0, -2), update(step!.form[1], place, false)];
}
