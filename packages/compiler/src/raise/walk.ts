// Sends each use of a library to the module that replaces it by native syntax, or by a stand-in.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isTypeOnly, visitChildren } from "../ast/children";
import type { Context } from "./context";
import { applyForm, canInline, forms } from "./forms";
import { importedModule, requiredModule } from "./modules";
import { boundNames } from "./resolve";
import { dropSetUp } from "./set-up";
import { loadedJsbi } from "./stand-in";
import { shapeOf, tidy } from "./tidy";
import { dropZeroCheck, restoreCheckedAnd } from "./zero-checks";

const isPureAnnotation = ({ value }: t.Comment): boolean => /^\s*[#@]__PURE__\s*$/.test(value);

/** The annotation belonged to a call, and bundlers warn about it anywhere else. */
function inPlaceOf(original: t.Node, replacement: t.Node): t.Node {
  const own = (original.leadingComments ?? []).filter((comment) => !isPureAnnotation(comment));
  const leadingComments = [...own, ...(replacement.leadingComments ?? [])];
  return build.inPlaceOf({ ...original, leadingComments }, replacement);
}

function raiseValue(context: Context, node: t.Node): t.Node | undefined {
  const value = context.resolver.resolve(node);
  if (value?.kind === "constant") return context.literal(value.digits);
  const form = value?.kind === "member" && forms[value.library].get(value.name);
  return form ? context.standIn(value.name, form) : undefined;
}

function raiseCall(context: Context, node: t.CallExpression): t.Node | undefined {
  const { resolver } = context;
  if (resolver.classify(requiredModule(node)) === "jsbi") return build.identifier(context.jsbiName);
  const callee = resolver.resolve(node.callee);
  const form = callee?.kind === "member" && forms[callee.library].get(callee.name);
  if (!form || !canInline(form, node.arguments)) return undefined;
  return applyForm(
    context,
    form,
    node.arguments.map((argument) => walk(context, argument) as t.Expression),
  );
}

function raiseInstanceof(
  context: Context,
  { operator, left, right }: t.BinaryExpression,
): t.Node | undefined {
  const target = operator === "instanceof" ? context.resolver.resolve(right) : undefined;
  if (target?.kind !== "library" || target.library !== "jsbi") return undefined;
  return build.hasType(walk(context, left) as t.Expression, "bigint");
}

function raiseNode(context: Context, node: t.Node): t.Node | undefined {
  if (context.resolver.classify(importedModule(node)) === "jsbi") return loadedJsbi(context);
  const raise = (part?: t.Node): t.Node | undefined => part && walk(context, part);
  switch (node.type) {
    case "Identifier":
    case "MemberExpression":
    case "SequenceExpression":
      return raiseValue(context, node);
    case "CallExpression":
      return raiseCall(context, node);
    case "BinaryExpression":
      return raiseInstanceof(context, node);
    case "LogicalExpression":
      return raiseValue(context, node) ?? raise(dropZeroCheck(context, node));
    case "ConditionalExpression":
      return raise(restoreCheckedAnd(context, node));
    default:
      return undefined;
  }
}

function walkChildren(context: Context, node: t.Node): void {
  if (node.type === "VariableDeclarator" && boundNames(node.id)) {
    node.init &&= walk(context, node.init) as t.Expression;
    return;
  }
  const value = node.type === "ObjectProperty" && node.value;
  visitChildren(node, context.keys, (child) => walk(context, child));
  if (value && value !== node.value) node.shorthand = false;
}

export function walk(context: Context, node: t.Node): t.Node {
  if (
    isTypeOnly(node) ||
    /^(ImportDeclaration|ExportSpecifier|TSImportEqualsDeclaration)$/.test(node.type)
  )
    return node;
  const raised = raiseNode(context, node);
  if (raised) return inPlaceOf(node, raised);
  if (!context.resolver.seesRuntime) {
    walkChildren(context, node);
    return node;
  }
  dropSetUp(context, node);
  const shape = shapeOf(node);
  walkChildren(context, node);
  const tidied = tidy(context, node, shape);
  return tidied && tidied !== node ? inPlaceOf(node, tidied) : node;
}
