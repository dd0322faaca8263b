// Removes the calls of installers, which mend built-ins for emulated values.
//
//   installCollections(); new Map()    new Map()
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isAnyMissing } from "../targets";
import type { Context } from "./context";
import { requiredModule } from "./modules";
import { filterStatements } from "./statements";
import { variableOf } from "./variables";

function isSetUp(context: Context, node: t.Node): boolean {
  const { resolver } = context;
  if (node.type === "SequenceExpression")
    return node.expressions.every((part) => isSetUp(context, part));
  if (node.type === "LogicalExpression" && node.left.type === "Identifier") {
    // `_installed || _installDataView()`
    const isGuarded = node.operator === "||" && isSetUp(context, node.right);
    if (isGuarded) context.flags.add(variableOf(node.left));
    return isGuarded;
  }
  if (resolver.classify(requiredModule(node)) === "runtime") return true;
  if (!resolver.calledHelper(node)?.startsWith("install")) return false;
  // Lowering puts back the calls that it wrote, but not one that the program makes itself.
  const { callee } = node as t.CallExpression;
  const wasGenerated = callee.type === "Identifier" && callee.name.startsWith("_install");
  return wasGenerated || !isAnyMissing(context.settings.features);
}

/** Drops set-up from among the node's own statements or, after minifying, its comma operands. */
export function dropSetUp(context: Context, node: t.Node): void {
  filterStatements(
    node,
    (statement) =>
      statement.type !== "ExpressionStatement" || !isSetUp(context, statement.expression),
  );
  const dropFrom = (parts: t.Expression[]): t.Expression[] =>
    parts.filter((part) => !isSetUp(context, part));
  if (node.type === "ExpressionStatement" && node.expression.type === "SequenceExpression") {
    const rest = dropFrom(node.expression.expressions);
    if (rest.length > 0) node.expression = build.sequence(rest);
  } else if (node.type === "ForStatement" && node.init && isSetUp(context, node.init)) {
    node.init = null;
  } else if (node.type === "SequenceExpression") {
    node.expressions = [...dropFrom(node.expressions.slice(0, -1)), ...node.expressions.slice(-1)];
  }
}
