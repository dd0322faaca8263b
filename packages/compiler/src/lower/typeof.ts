// `typeof`, which sees an object where an emulated bigint is.
//
//   typeof x                 typeOf(x)
//   typeof x === "bigint"    isBigInt(x)
//   typeof x === "object"    isObjectType(x)
//   typeof x === "string"    unchanged
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { stringValue, unwrap } from "../ast/inspect";
import { BIGINT, mayBeBigInt } from "../infer";
import type { Context } from "./context";
import { suppliedGlobal } from "./globals";

function isTypeof(node: t.Node): node is t.UnaryExpression {
  return node.type === "UnaryExpression" && node.operator === "typeof";
}

/** `typeof` is the one way to read such a name without a ReferenceError. */
function mayBeUndeclared(context: Context, argument: t.Node): boolean {
  const node = unwrap(argument);
  if (node.type !== "Identifier") return false;
  const reference = context.analysis.facts.references.get(node);
  return !reference || (reference.binding.opaque && reference.binding.sources.length === 0);
}

function mayHoldBigInt(context: Context, { argument }: t.UnaryExpression): boolean {
  const path = context.analysis.globalPath(argument, { followAliases: false });
  return mayBeBigInt(context.typeOf(argument)) && !suppliedGlobal(context, path);
}

/** Whether a check of its own spares a primitive the call. */
function checksInline(context: Context, argument: t.Node): boolean {
  return (
    context.frame.isHot && context.isRepeatable(argument) && context.typeOf(argument) !== BIGINT
  );
}

function keep(context: Context, node: t.UnaryExpression): t.Expression {
  node.argument = context.lower(node.argument, "inspect");
  return node;
}

export function lowerTypeof(context: Context, node: t.UnaryExpression): t.Expression {
  if (!mayHoldBigInt(context, node)) return keep(context, node);
  const isGuarded = checksInline(context, node.argument);
  const exact = context.callHelper("typeOf", context.lower(node.argument, "inspect"));
  if (isGuarded)
    return build.conditional(
      build.hasType(node.argument, "object"),
      exact,
      build.unary("typeof", node.argument),
    );
  if (!mayBeUndeclared(context, node.argument)) return exact;
  const type = context.frame.temporary();
  const isObject = build.binary("===", build.assign(type, node), build.string("object"));
  return build.conditional(isObject, exact, type);
}

/** `typeof x === "name"`. Only "object" and "bigint" come out differently for an emulated value. */
export function lowerTypeofComparison(
  context: Context,
  node: t.BinaryExpression,
): t.Expression | undefined {
  const [operand, other] = isTypeof(unwrap(node.left))
    ? [node.left, node.right]
    : [node.right, node.left];
  const query = unwrap(operand);
  const name = stringValue(other);
  if (!isTypeof(query) || name === undefined) return undefined;
  // Minifiers write `typeof x < "u"` for "is defined".
  const asksIfDefined = name === "u" && (node.operator === "<" || node.operator === ">");
  if (!asksIfDefined && !/^[=!]==?$/.test(node.operator)) return undefined;

  if ((name !== "object" && name !== "bigint") || !mayHoldBigInt(context, query)) {
    keep(context, query);
    return node;
  }
  const helper = name === "object" ? "isObjectType" : "isBigInt";
  const isGuarded =
    mayBeUndeclared(context, query.argument) ||
    (name === "object" && checksInline(context, query.argument));
  let test = context.callHelper(helper, context.lower(query.argument, "inspect"));
  if (isGuarded) {
    // Bundlers recognise `typeof exports === "object"` and fold `typeof window`, so that stays.
    const declared =
      name === "object"
        ? build.hasType(query.argument, name)
        : build.binary("!==", query, build.string("undefined"));
    test = build.logical("&&", declared, test);
  }
  return node.operator.startsWith("!") ? build.unary("!", test) : test;
}
