// Assignment targets and binding patterns: only the expressions inside them are values.
//
//   const { is } = Object               installObjectIs(); const { is } = Object
//   const { BigInt: B } = globalThis    const { BigInt: B = _BigInt } = globalThis
//   const { ...rest } = x; f(rest)      const { ...rest } = x; f(withoutCopiedFields(rest))
import type * as t from "@babel/types";
import { isMember, propertyName, unwrap } from "../ast/inspect";
import type { Context, Use } from "./context";
import { installForGlobal, isGlobalObject, suppliedGlobal } from "./globals";
import { installForProperty } from "./installers";
import { lowerLiteralKey } from "./literals";
import { noteLooseName } from "./namespaces";

type LowerValue = (node: t.Node) => t.Expression;

/** A pattern may have no source expression to wrap, so its rest is cleaned where it is used. */
function noteRestObject(context: Context, property: t.Node | undefined): void {
  if (property?.type !== "RestElement" || !context.settings.features.bigint) return;
  const reference = context.analysis.facts.references.get(property.argument);
  if (reference) context.survey.restObjects.add(reference.binding);
}

export function lowerTarget(
  context: Context,
  wrapped: t.Node,
  lowerValue: LowerValue = (value) => context.lower(value),
): void {
  const node = unwrap(wrapped);
  const lowerInner = (inner: t.Node | null): void =>
    void (inner && lowerTarget(context, inner, lowerValue));
  if (isMember(node)) {
    node.object = context.lower(node.object, "inspect");
    if (node.computed) node.property = lowerValue(node.property);
    return;
  }
  switch (node.type) {
    case "Identifier":
      return;
    case "ObjectPattern":
      noteRestObject(context, node.properties.at(-1));
      return node.properties.forEach(lowerInner);
    case "ObjectProperty":
      lowerLiteralKey(context, node);
      installForProperty(context, propertyName(node));
      noteLooseName(context, propertyName(node));
      if (node.computed) node.key = lowerValue(node.key);
      return lowerInner(node.value);
    case "ArrayPattern":
      return node.elements.forEach(lowerInner);
    case "RestElement":
      return lowerInner(node.argument);
    case "AssignmentPattern":
      lowerInner(node.left);
      return void (node.right = lowerValue(node.right));
    case "TSParameterProperty":
      return lowerInner(node.parameter);
    case "CallExpression":
      // `f()++` parses, and throws after the call.
      return context.lowerChildren(node);
  }
}

/**
 * Sees to `const { is } = Object` and `const { BigInt } = globalThis`. Returns how the target uses
 * the source.
 */
export function notePatternSource(context: Context, target: t.Node, source: t.Node): Use {
  if (target.type !== "ObjectPattern") return "value";
  const path = context.analysis.globalPath(source);
  for (const property of path === undefined ? [] : target.properties) {
    const key = property.type === "ObjectProperty" && propertyName(property);
    if (!key) continue;
    const fromGlobalObject = isGlobalObject(context, source);
    installForGlobal(context, fromGlobalObject ? key : `${path}.${key}`, "value");
    const helper = fromGlobalObject && suppliedGlobal(context, key);
    if (!helper) continue;
    const left = property.value.type === "AssignmentPattern" ? property.value.left : property.value;
    const right = context.header.helper(helper);
    property.value = { type: "AssignmentPattern", left, right } as t.AssignmentPattern;
    property.shorthand = false;
  }
  return "inspect";
}
