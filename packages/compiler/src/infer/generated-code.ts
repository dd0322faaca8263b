// Recognises the places where a file makes code from text. A guess only costs a warning.
import type * as t from "@babel/types";
import { isMember, isPlainFunction, propertyName, stringValue, unwrap } from "../ast/inspect";
import type { Analysis } from "./analysis";
import { withoutGuess } from "./globals";

export const GENERATED_CODE_MESSAGE =
  "Code that is generated here at run time is not compiled, and may silently go wrong on an " +
  "emulated bigint. If bigints can reach it, turn on the option generatedCode (--generated-code).";

export type Generator = "Function" | "eval";

/** `f.constructor` of a function, of its prototype, or of another constructor. */
function isFunctionsConstructor(node: t.Node): boolean {
  if (!isMember(node) || propertyName(node) !== "constructor") return false;
  const object = unwrap(node.object);
  if (isMember(object)) return propertyName(object) === "constructor";
  const [inner = object] = object.type === "CallExpression" ? object.arguments : [];
  return isPlainFunction(unwrap(inner));
}

/** Which of the two the expression is, or very likely is. */
export function generatorOf(expression: t.Node, analysis: Analysis): Generator | undefined {
  const node = unwrap(expression);
  if (node.type === "SequenceExpression") return generatorOf(node.expressions.at(-1)!, analysis);
  const path = withoutGuess(analysis.globalPath(node) ?? "");
  if (path === "Function" || path === "eval") return path;
  // lodash has `var Function = context.Function`.
  const value = analysis.constantValue(node);
  const isBorrowed = !!value && isMember(value) && propertyName(value) === "Function";
  return isBorrowed || isFunctionsConstructor(value ?? node) ? "Function" : undefined;
}

/** `Reflect.construct(Function, ...)`, and what a transform makes of `extends Function`. */
function constructsArgument(callee: t.Node, analysis: Analysis): boolean {
  if (callee.type === "Identifier" && /^_wrap(NativeSuper|_native_super)/.test(callee.name))
    return true;
  return analysis.globalPath(callee) === "Reflect.construct";
}

/** Whether the node gives source that is not a constant to `Function` or `eval`. */
export function generatesCode(node: t.Node, analysis: Analysis): boolean {
  const isGenerator = (value: t.Node | null | undefined): boolean =>
    !!value && !!generatorOf(value, analysis);
  if ("superClass" in node) return isGenerator(node.superClass);
  if (!("callee" in node && "arguments" in node)) return false;
  const callee = unwrap(node.callee);
  const isInvoker = isMember(callee) && /^(call|apply)$/.test(propertyName(callee) ?? "");
  if (!isGenerator(isInvoker ? callee.object : callee))
    return constructsArgument(callee, analysis) && isGenerator(node.arguments[0]);
  return node.arguments.slice(+isInvoker).some((source) => stringValue(source) === undefined);
}
