// Source that is given to `Function` and `eval`. The option `generatedCode` has it lowered at run time.
//
//   new Function(source)    installGeneratedCode(); new Function(source)
//   eval(source)            eval(lowerEval(source))
//   window.eval(source)     indirectEval(window.eval)(source)
import type * as t from "@babel/types";
import { isMember, propertyName, unwrap, type Call } from "../ast/inspect";
import { GENERATED_CODE_MESSAGE, generatesCode, generatorOf } from "../infer/generated-code";
import type { Context, Use } from "./context";

/** Any function's `constructor` may be `Function`, and the installer only costs size. */
function mayBeFunction(context: Context, node: t.Node): boolean {
  const name = isMember(node) && propertyName(node);
  if (name === "constructor" || name === "Function") return true;
  return generatorOf(node, context.analysis) === "Function";
}

/** A variable that holds `eval` was dealt with where it got its value. */
function readsEval(context: Context, node: t.Node): boolean {
  if (isMember(node)) return generatorOf(node, context.analysis) === "eval";
  if (node.type !== "Identifier" || node.name !== "eval") return false;
  return !context.analysis.facts.references.has(node);
}

function lowerEvalCall(context: Context, node: Call, callee: t.Node): t.Expression {
  node.arguments = node.arguments.map((argument) => context.lower(argument));
  if (node.type !== "CallExpression" || isMember(callee))
    node.callee = context.callHelper("indirectEval", callee as t.Expression);
  else if (node.arguments.length > 0)
    node.arguments[0] = context.callHelper("lowerEval", node.arguments[0]);
  return node;
}

/** The node's replacement, or undefined if it is to be lowered as any other. */
export function lowerGeneratedCode(
  context: Context,
  node: t.Node,
  use: Use,
): t.Expression | undefined {
  const { features, generatedCode, warnOncePerPackage } = context.settings;
  if (!features.bigint) return undefined;
  const isCall =
    node.type === "CallExpression" ||
    node.type === "OptionalCallExpression" ||
    node.type === "NewExpression";
  if (!generatedCode) {
    const mayGenerate =
      isCall || node.type === "ClassExpression" || node.type === "ClassDeclaration";
    if (mayGenerate && generatesCode(node, context.analysis))
      warnOncePerPackage(node, GENERATED_CODE_MESSAGE);
    return undefined;
  }
  if (!isCall && use !== "value") return undefined;
  const read = isCall ? unwrap((node as Call).callee) : node;
  if (read.type !== "Identifier" && !isMember(read)) return undefined;
  if (mayBeFunction(context, read)) context.install("installGeneratedCode");
  if (!readsEval(context, read) || node.type === "NewExpression") return undefined;
  if (isCall) return lowerEvalCall(context, node as Call, read);
  return context.callHelper("indirectEval", node as t.Expression);
}
