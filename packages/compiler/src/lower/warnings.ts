// Warns of the differences from native BigInt that can be seen coming, such as `postMessage(1n)`,
// and rewrites nothing. docs/limits.md explains each.
import type * as t from "@babel/types";
import { isMember, propertyName, stringValue, unwrap, type Call } from "../ast/inspect";
import { BIGINT } from "../infer";
import { withoutGuess } from "../infer/globals";
import type { Context } from "./context";

const MENTIONS_BIGINT = /\b(?:\d[\d_]*|0[xob][\da-f_]+)n\b|\bBig(?:Int|Int64Array|Uint64Array)\b/i;

function holdsBigInt(context: Context, expression: t.Node | null | undefined): boolean {
  const node = expression && unwrap(expression);
  if (!node) return false;
  if (node.type === "ArrayExpression")
    return node.elements.some((item) => holdsBigInt(context, item));
  if (node.type !== "ObjectExpression") return context.typeOf(node) === BIGINT;
  return node.properties.some(
    (item) => item.type === "ObjectProperty" && holdsBigInt(context, item.value),
  );
}

function callWarning(context: Context, node: Call, path: string | undefined): string | undefined {
  const callee = unwrap(node.callee);
  const args = node.arguments;
  if (path === "eval" || path === "Function") {
    const mentions = args.some((argument) => MENTIONS_BIGINT.test(stringValue(argument) ?? ""));
    if (!mentions || context.settings.generatedCode) return undefined;
    return `Code in a string given to ${path} is not compiled, so it cannot use BigInt on an engine without it. The option generatedCode (--generated-code) compiles it.`;
  }
  const name = isMember(callee) ? propertyName(callee) : path;
  if (name === "postMessage" && holdsBigInt(context, args[0])) {
    return `${name} cannot copy an emulated bigint. Send pack(value) and receive with unpack(value), both from the runtime.`;
  }
  if (path?.startsWith("Atomics.") && args.some((argument) => holdsBigInt(context, argument))) {
    return "Atomics does not accept emulated bigints, and throws on an engine without BigInt.";
  }
  return undefined;
}

export function warnAboutCall(context: Context, node: Call, path: string | undefined): void {
  const message =
    context.settings.features.bigint && callWarning(context, node, path && withoutGuess(path));
  if (message) context.settings.warn(node, message);
}

/** `definition` is a member named valueOf, and `method` its function. */
export function warnAboutValueOf(context: Context, definition: t.Node, method: t.Node): void {
  const { features, exactCoercion } = context.settings;
  if (!features.bigint || exactCoercion || context.analysis.resultOf(method) !== BIGINT) return;
  context.settings.warn(
    definition,
    "This valueOf returns a bigint. Where another file mixes the object with a Number, as in " +
      "`x * 2`, the result is NaN instead of a TypeError, unless the option exactCoercion is on.",
  );
}
