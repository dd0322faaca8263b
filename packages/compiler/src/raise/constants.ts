// Conversions of constants become literals.
//
//   JSBI.BigInt("0x40")    0x40n
//   JSBI.BigInt(1.5)       BigInt(1.5), which still throws when it runs
import type * as t from "@babel/types";
import { stringValue, unwrap } from "../ast/inspect";

const DECIMAL = /^-?\d+$/;
const PREFIXED = /^0(?:x[\da-fA-F]+|o[0-7]+|b[01]+)$/;

/**
 * The text, less its `n`, of the literal that equals `BigInt(argument)`. Undefined for anything
 * else, so that a fraction or a malformed string still throws when it runs.
 */
export function foldConstant(argument: t.Node): string | undefined {
  const text = stringValue(argument);
  if (text !== undefined) {
    if (DECIMAL.test(text)) return String(BigInt(text));
    return PREFIXED.test(text) ? text : undefined;
  }
  const node = unwrap(argument);
  const isNegated = node.type === "UnaryExpression" && node.operator === "-";
  const number = isNegated ? unwrap(node.argument) : node;
  if (number.type !== "NumericLiteral" || !Number.isInteger(number.value)) return undefined;
  // The double's exact value, which its shortest spelling need not be.
  return String(BigInt(isNegated ? -number.value : number.value));
}
