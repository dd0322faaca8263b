// Constants, which are built once for the file.
//
//   [5n, -5n, BigInt("5")]    [_5n, _minus5n, _5n]
//   { 0x10n: a }              { "16": a }
//
// Arithmetic on constants, such as `2n ** 64n`, is not folded.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { bigIntValue, stringValue, unwrap } from "../ast/inspect";
import type { Context } from "./context";

const PLAIN_INTEGER = /^(?:-?\d+|0x[\da-fA-F]+)$/;

function numberValue(node: t.Node): number | undefined {
  if (node.type === "NumericLiteral") return node.value;
  const negated = node.type === "UnaryExpression" && node.operator === "-" && unwrap(node.argument);
  return negated && negated.type === "NumericLiteral" ? -negated.value : undefined;
}

/** The value of `5n`, `-5n`, `BigInt(5)` or `BigInt("5")`. */
export function constantBigInt(context: Context, node: t.Node): bigint | undefined {
  if (node.type === "BigIntLiteral") return bigIntValue(node);
  if (node.type === "UnaryExpression" && node.operator === "-") {
    const argument = unwrap(node.argument);
    return argument.type === "BigIntLiteral" ? -bigIntValue(argument) : undefined;
  }
  if (node.type !== "CallExpression" || node.arguments.length !== 1) return undefined;
  if (context.analysis.globalPath(node.callee) !== "BigInt") return undefined;
  const argument = unwrap(node.arguments[0]);
  const text = stringValue(argument);
  if (text !== undefined) return PLAIN_INTEGER.test(text) ? BigInt(text) : undefined;
  const number = numberValue(argument);
  return Number.isSafeInteger(number) ? BigInt(number!) : undefined;
}

export function lowerConstant(context: Context, value: bigint): t.Expression {
  const constant = context.header.constant(value);
  if (!context.hoisted) return constant;
  return build.logical("||", constant, context.header.buildConstant(value));
}

/** `{ 0x10n: x }` defines the property "16". */
export function lowerLiteralKey(context: Context, node: { key: t.Node; computed?: boolean }): void {
  if (node.computed || node.key.type !== "BigIntLiteral") return;
  if (!context.settings.features.bigint) return;
  node.key = build.inPlaceOf(node.key, build.string(String(bigIntValue(node.key))));
  context.changed = true;
}
