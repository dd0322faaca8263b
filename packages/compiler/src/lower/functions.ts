// Functions and class members: each body gets its own temporaries.
//
//   function f() { return -g(); }    function f() { var _t0; return typeof (_t0 = g()) === "number" ? -_t0 : NEG(_t0); }
//   function f(a = g() && b) {}      function f(a = ((_t0) => zeroToFalse(_t0 = g()) ? b : _t0)()) {}
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isWrapper, propertyName } from "../ast/inspect";
import type { Context } from "./context";
import { Frame } from "./frame";
import { lowerLiteralKey } from "./literals";
import { lowerTarget } from "./patterns";
import { warnAboutValueOf } from "./warnings";

type Method = t.ObjectMethod | t.ClassMethod | t.ClassPrivateMethod;
type Field = t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty;

/** Lowers an expression that has no body around it to declare temporaries in. */
function lowerDetached(context: Context, node: t.Node): t.Expression {
  const frame = new Frame(context.header, "expression");
  const lowered = context.inFrame(frame, () => context.lower(node));
  const temporaries = frame.variables();
  return temporaries.length > 0 ? build.call(build.arrow(temporaries, lowered), []) : lowered;
}

export function lowerBody(
  context: Context,
  block: t.BlockStatement | t.StaticBlock | t.TSModuleBlock,
): void {
  const frame = new Frame(context.header, "function");
  context.inFrame(frame, () => context.lowerChildren(block));
  block.body.unshift(...frame.declarations());
}

function lowerDecorators(context: Context, node: t.Node): void {
  if ("decorators" in node)
    node.decorators?.forEach((decorator) => context.lowerChildren(decorator));
}

export function lowerFunction(context: Context, node: t.Function): void {
  for (const param of node.params) {
    lowerDecorators(context, param);
    lowerTarget(context, param, (value) => lowerDetached(context, value));
  }
  if (node.body.type === "BlockStatement") return lowerBody(context, node.body);
  const frame = new Frame(context.header, "function");
  const result = context.inFrame(frame, () => context.lower(node.body));
  const declarations = frame.declarations();
  if (declarations.length === 0) return void (node.body = result);
  const body = build.returning(result);
  body.body.unshift(...declarations);
  Object.assign(node, { body, expression: false });
}

function lowerKey(context: Context, node: Method | Field | t.ObjectProperty): void {
  const definition = "value" in node ? node.value : node;
  if (definition && propertyName(node) === "valueOf") warnAboutValueOf(context, node, definition);
  lowerDecorators(context, node);
  lowerLiteralKey(context, node);
  if ("computed" in node && node.computed) node.key = context.lower(node.key);
}

export function lowerMethod(context: Context, node: Method): void {
  lowerKey(context, node);
  lowerFunction(context, node);
}

export function lowerField(context: Context, node: Field): void {
  lowerKey(context, node);
  if (node.value) node.value = lowerDetached(context, node.value);
}

export function lowerProperty(context: Context, node: t.ObjectProperty): void {
  lowerKey(context, node);
  const value = context.lower(node.value);
  if (value !== node.value) Object.assign(node, { value, shorthand: false });
}

/** TypeScript folds an enum's constant expressions as written, so only the rest may change. */
export function lowerEnumInitialiser(context: Context, node: t.Expression): t.Expression {
  return isEnumConstant(node) ? node : lowerDetached(context, node);
}

function isEnumConstant(node: t.Node): boolean {
  if (isWrapper(node)) return isEnumConstant(node.expression);
  switch (node.type) {
    case "BinaryExpression":
      return isEnumConstant(node.left) && isEnumConstant(node.right);
    case "UnaryExpression":
      return isEnumConstant(node.argument);
    case "MemberExpression":
      return isEnumConstant(node.object);
    case "TemplateLiteral":
      return node.expressions.every(isEnumConstant);
    default:
      return (
        node.type === "Identifier" ||
        node.type === "NumericLiteral" ||
        node.type === "StringLiteral"
      );
  }
}
