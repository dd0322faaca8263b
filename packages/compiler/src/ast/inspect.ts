import type * as t from "@babel/types";

export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type Call = t.CallExpression | t.OptionalCallExpression | t.NewExpression;
export type Link = t.BinaryExpression | t.LogicalExpression;
type Wrapper = t.ParenthesizedExpression | t.TSAsExpression;

/** Whether the node is a parenthesis or a type cast, which evaluates to its `expression`. */
export function isWrapper(node: t.Node): node is Wrapper {
  switch (node.type) {
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
    case "TypeCastExpression":
      return true;
    default:
      return false;
  }
}

export function unwrap(node: t.Node): t.Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

export function isMember(node: t.Node): node is Member {
  return node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
}

export function isLink(node: t.Node): node is Link {
  return node.type === "BinaryExpression" || node.type === "LogicalExpression";
}

/** `&&` or `||`, whose truth is that of one of its operands. */
export function isShortCircuit(node: t.Node): boolean {
  return node.type === "LogicalExpression" && node.operator !== "??";
}

export function isPlainFunction(node: t.Node): node is t.Function {
  return (
    node.type === "FunctionDeclaration" ||
    node.type === "FunctionExpression" ||
    node.type === "ArrowFunctionExpression"
  );
}

export function stringValue(wrapped: t.Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === "StringLiteral") return node.value;
  if (node.type !== "TemplateLiteral" || node.expressions.length > 0) return undefined;
  return node.quasis[0].value.cooked ?? undefined;
}

/** The name of a member access or of a property definition, where it is spelled out. */
export function propertyName(
  node: Member | { key: t.Node; computed?: boolean },
): string | undefined {
  const key = "key" in node ? node.key : node.property;
  return !node.computed && key.type === "Identifier" ? key.name : stringValue(key);
}

/** Babel 7 gives the literal's source text, Babel 8 its value. */
export function bigIntValue(node: t.BigIntLiteral): bigint {
  return BigInt(String(node.value).replaceAll("_", ""));
}
