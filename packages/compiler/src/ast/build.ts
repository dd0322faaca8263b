// Node constructors. Plain objects are valid in Babel 7 and 8, and skip the builders' validation.
import type * as t from "@babel/types";

type Expression = t.Expression;

export function identifier(name: string): t.Identifier {
  return { type: "Identifier", name };
}

export function string(value: string): t.StringLiteral {
  return { type: "StringLiteral", value };
}

export function boolean(value: boolean): t.BooleanLiteral {
  return { type: "BooleanLiteral", value };
}

export function number(value: number): Expression {
  return value < 0 ? unary("-", number(-value)) : { type: "NumericLiteral", value };
}

export function unary(operator: t.UnaryExpression["operator"], argument: Expression): Expression {
  return { type: "UnaryExpression", operator, argument, prefix: true };
}

export function binary(operator: string, left: Expression, right: Expression): Expression {
  return { type: "BinaryExpression", operator, left, right } as t.BinaryExpression;
}

export function logical(operator: "&&" | "||", left: Expression, right: Expression): Expression {
  return { type: "LogicalExpression", operator, left, right };
}

export function conditional(
  test: Expression,
  consequent: Expression,
  alternate: Expression,
): Expression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function assign(left: Expression, right: Expression): Expression {
  return { type: "AssignmentExpression", operator: "=", left, right } as t.AssignmentExpression;
}

export function sequence(expressions: Expression[]): Expression {
  return expressions.length === 1 ? expressions[0] : { type: "SequenceExpression", expressions };
}

export function call(callee: Expression, args: t.CallExpression["arguments"]): t.CallExpression {
  return { type: "CallExpression", callee, arguments: args };
}

export function member(object: Expression, name: string): Expression {
  return { type: "MemberExpression", object, property: identifier(name), computed: false };
}

export function arrow(params: t.Identifier[], body: Expression): Expression {
  return { type: "ArrowFunctionExpression", params, body, async: false, expression: true };
}

/** `typeof operand === "type"` */
export function hasType(operand: Expression, type: string): Expression {
  return binary("===", unary("typeof", operand), string(type));
}

export function statement(expression: Expression): t.Statement {
  return { type: "ExpressionStatement", expression };
}

export function returning(argument: Expression): t.BlockStatement {
  return { type: "BlockStatement", body: [{ type: "ReturnStatement", argument }], directives: [] };
}

export function variables(entries: [name: string, init?: Expression][]): t.Statement {
  const declarations = entries.map(([name, init]): t.VariableDeclarator => ({
    type: "VariableDeclarator",
    id: identifier(name),
    init,
  }));
  return { type: "VariableDeclaration", kind: "var", declarations };
}

export function namedImports(source: string, localByName: [string, string][]): t.Statement {
  const specifiers = localByName.map(([name, local]): t.ImportSpecifier => ({
    type: "ImportSpecifier",
    imported: identifier(name),
    local: identifier(local),
  }));
  return { type: "ImportDeclaration", specifiers, source: string(source) };
}

/** Lets a minifier drop the call when its result is unused. */
export function pure(node: t.CallExpression): t.CallExpression {
  return { ...node, leadingComments: [{ type: "CommentBlock", value: "#__PURE__" }] };
}

/** Gives a replacement the place in the source map and the comments of the original. */
export function inPlaceOf<Node extends t.Node>(original: t.Node, replacement: Node): Node {
  if (replacement === original) return replacement;
  const { loc, leadingComments, trailingComments } = original;
  return { ...replacement, loc, leadingComments, trailingComments };
}
