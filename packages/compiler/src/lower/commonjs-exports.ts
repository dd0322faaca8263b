// Node and bundlers find the exports of a CommonJS file by matching its text, so these stay:
//
//   Object.defineProperty(exports, "name", { ... })
//   module.exports = { ...require("./other") }
//   Object.keys(other).forEach(function (key) { if (key !== "default") exports[key] = other[key]; })
import type * as t from "@babel/types";
import { isMember, propertyName, stringValue, unwrap } from "../ast/inspect";
import * as rules from "../rules";
import type { Context } from "./context";
import { writtenPath } from "./specifiers";

const isExports = (node: t.Node | undefined): boolean =>
  !!node && rules.exportObjects.has(writtenPath(node) ?? "");

const isExport = (node: t.Node): boolean => isMember(node) && isExports(node.object);

/** The descriptor in `Object.defineProperty(exports, name, { ... })`. */
function exportDescriptor(node: t.Node): t.ObjectExpression | undefined {
  if (node.type !== "CallExpression" || node.arguments.length !== 3) return undefined;
  const [target, name, descriptor] = node.arguments;
  const isDefinition =
    descriptor.type === "ObjectExpression" &&
    isExports(target) &&
    (name.type === "StringLiteral" || name.type === "Identifier") &&
    writtenPath(node.callee) === "Object.defineProperty";
  return isDefinition ? descriptor : undefined;
}

/** Whether the test only asks if a name is to be exported. */
function isNameTest(wrapped: t.Node): boolean {
  const node = unwrap(wrapped);
  switch (node.type) {
    case "LogicalExpression":
      return isNameTest(node.left) && isNameTest(node.right);
    case "UnaryExpression":
      return node.operator === "!" && isNameTest(node.argument);
    case "CallExpression":
      return /\.hasOwnProperty(\.call)?$/.test(writtenPath(node.callee) ?? "");
    case "BinaryExpression":
      if (node.operator === "in") return isExports(node.right);
      if (node.operator !== "===" && node.operator !== "!==") return false;
      if (isExport(node.left)) return isMember(node.right);
      return node.left.type === "Identifier" && stringValue(node.right) !== undefined;
    default:
      return false;
  }
}

/** Whether the statement does no more than skip or forward an export. Collects its descriptors. */
function forwardsExport(node: t.Statement, descriptors: t.Node[]): boolean {
  if (node.type === "ReturnStatement") return !node.argument;
  if (node.type === "BlockStatement")
    return node.body.every((inner) => forwardsExport(inner, descriptors));
  if (node.type === "IfStatement")
    return !node.alternate && isNameTest(node.test) && forwardsExport(node.consequent, descriptors);
  if (node.type !== "ExpressionStatement") return false;
  const { expression } = node;
  if (expression.type === "AssignmentExpression") {
    const { operator, left, right } = expression;
    return operator === "=" && isExport(left) && isMember(right) && !!writtenPath(right.object);
  }
  const descriptor = exportDescriptor(expression);
  return !!descriptor && descriptors.push(descriptor) > 0;
}

/** The descriptors in the loop that `export * from` is compiled to. */
function reExportDescriptors({ callee, arguments: args }: t.CallExpression): t.Node[] | undefined {
  const [callback] = args;
  if (args.length !== 1 || callback.type !== "FunctionExpression") return undefined;
  if (!isMember(callee) || propertyName(callee) !== "forEach") return undefined;
  const keys = callee.object;
  const descriptors: t.Node[] = [];
  const isLoop =
    keys.type === "CallExpression" &&
    writtenPath(keys.callee) === "Object.keys" &&
    keys.arguments.every(({ type }) => type === "Identifier") &&
    callback.params.every(({ type }) => type === "Identifier") &&
    callback.body.body.length > 0 &&
    forwardsExport(callback.body, descriptors);
  return isLoop ? descriptors : undefined;
}

function lowerExportedObject(context: Context, { properties }: t.ObjectExpression): void {
  for (const property of properties) {
    if (property.type !== "SpreadElement") context.lower(property);
    else property.argument = context.lower(property.argument);
  }
}

/** Returns whether the expression is one of these forms, whose free parts are then lowered. */
export function lowerExportForm(context: Context, node: t.Node): boolean {
  if (node.type === "AssignmentExpression") {
    const { operator, left, right } = node;
    const isForm = operator === "=" && right.type === "ObjectExpression" && isExports(left);
    // Node stops reading the names at a value that starts with a parenthesis, as a guard may.
    if (isForm) context.frame.cold(() => lowerExportedObject(context, right));
    return isForm;
  }
  if (node.type !== "CallExpression") return false;
  const descriptor = exportDescriptor(node);
  const descriptors = descriptor ? [descriptor] : reExportDescriptors(node);
  descriptors?.forEach((each) => context.lower(each));
  return !!descriptors;
}
