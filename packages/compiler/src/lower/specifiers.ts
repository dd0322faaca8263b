// Specifiers that a bundler reads without running them keep their shape.
//
//   require(`./${lang}/` + name + __LEVEL__)    require(`./${lang}/` + stringOperand(name) + __LEVEL__)
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isMember, propertyName, unwrap, type Call } from "../ast/inspect";
import { STRING } from "../infer";
import * as rules from "../rules";
import { lowerCall } from "./calls";
import { lowerStringOperand } from "./concatenation";
import type { Context } from "./context";

/** A name or a path as it is written. Bundlers also read a `require` that the file declares. */
export function writtenPath(wrapped: t.Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === "Identifier") return node.name;
  if (node.type === "Import") return "import";
  if (node.type === "MetaProperty") return `${node.meta.name}.${node.property.name}`;
  const object = isMember(node) && writtenPath(node.object);
  return object ? `${object}.${propertyName(node)}` : undefined;
}

function lowerPart(context: Context, node: t.Node): t.Expression {
  if (context.typeOf(node) === STRING) return lowerSpecifier(context, node);
  return context.isGlobal(node) ? context.lower(node) : lowerStringOperand(context, node);
}

export function lowerSpecifier(context: Context, wrapped: t.Node): t.Expression {
  const node = unwrap(wrapped);
  if (node.type === "TemplateLiteral") {
    context.lowerChildren(node);
  } else if (node.type === "ConditionalExpression") {
    node.test = context.lower(node.test, "test");
    node.consequent = lowerSpecifier(context, node.consequent);
    node.alternate = lowerSpecifier(context, node.alternate);
  } else if (node.type === "BinaryExpression" && context.typeOf(node) === STRING) {
    node.left = lowerPart(context, node.left);
    node.right = lowerPart(context, node.right);
  } else {
    return context.lower(wrapped);
  }
  return wrapped as t.Expression;
}

/** Undefined for any other call, and for a specifier that is not put together. */
export function lowerLoad(context: Context, node: Call): t.Expression | undefined {
  const [first] = node.arguments;
  if (!first || !/^(Template|Conditional|Binary)/.test(unwrap(first).type)) return undefined;
  if (!rules.loaders.has(writtenPath(node.callee) ?? "")) return undefined;
  const specifier = lowerSpecifier(context, first);
  node.arguments[0] = build.string("");
  const lowered = lowerCall(context, node);
  node.arguments[0] = specifier;
  return lowered;
}
