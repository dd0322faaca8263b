// Each identifier carries its binding, so that it keeps it when it is moved or copied.
import type * as t from "@babel/types";
import type { VisitorKeys } from "../ast/children";
import { unwrap } from "../ast/inspect";
import type { FileFacts, Reference } from "../infer/bindings";
import type { Binding } from "../infer/scope";
import { forEachNode } from "../nodes";

/** A binding of the file, or the name of a global or of something that raising declares. */
export type Variable = Binding | string;

const REFERENCE = Symbol("reference");
type Tagged = t.Node & { [REFERENCE]?: Reference };

export function tagIdentifiers(facts: FileFacts): void {
  for (const [node, reference] of facts.references) (node as Tagged)[REFERENCE] = reference;
}

export function referenceOf(node: t.Node): Reference | undefined {
  return (node as Tagged)[REFERENCE];
}

export function variableOf(node: t.Identifier): Variable {
  return referenceOf(node)?.binding ?? node.name;
}

export function isSameVariable(a: t.Node, b: t.Node): boolean {
  return a.type === "Identifier" && b.type === "Identifier" && variableOf(a) === variableOf(b);
}

/** How often each variable is named, its declaration included. */
export function countMentions(root: t.Node, keys: VisitorKeys): Map<Variable, number> {
  const counts = new Map<Variable, number>();
  forEachNode(root, keys, (node) => {
    if (node.type !== "Identifier") return;
    const variable = variableOf(node);
    counts.set(variable, (counts.get(variable) ?? 0) + 1);
  });
  return counts;
}

function assigns(root: t.Node, keys: VisitorKeys, variable: Variable): boolean {
  let found = false;
  forEachNode(root, keys, (node) => {
    if (node.type === "AssignmentExpression") found ||= writes(node.left);
    if (node.type === "UpdateExpression") found ||= writes(node.argument);
  });
  function writes(target: t.Node): boolean {
    return unwrap(target).type !== "MemberExpression" && countMentions(target, keys).has(variable);
  }
  return found;
}

/** Whether the expression has the same value before and after `other` runs. */
export function isStable(node: t.Node, other: t.Node, keys: VisitorKeys): boolean {
  if (node.type === "UnaryExpression") return node.argument.type === "NumericLiteral";
  if (/^((Numeric|String|Boolean|Null|BigInt)Literal|ThisExpression|Super)$/.test(node.type))
    return true;
  const reference = referenceOf(node);
  if (!reference) return false;
  const { binding, local } = reference;
  return (
    binding.kind === "const" ||
    (local && !binding.writtenElsewhere && !assigns(other, keys, binding))
  );
}
