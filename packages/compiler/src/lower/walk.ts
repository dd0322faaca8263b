// Sends each node to the module that lowers it. Only templates and spreads are rewritten here.
//
//   `${x}`      `${concatenable(x)}`
//   { ...x }    { ...withoutFields(x) }
import type * as t from "@babel/types";
import { isTypeOnly, visitChildren } from "../ast/children";
import { isLink, isWrapper } from "../ast/inspect";
import * as rules from "../rules";
import { lowerAssignment, lowerUpdate } from "./assignment";
import { lowerCall, lowerMember } from "./calls";
import { lowerChain } from "./chains";
import { lowerExportForm } from "./commonjs-exports";
import { lowerReturn } from "./constructors";
import { isTested, type Context, type Use } from "./context";
import { lowerEarly } from "./early";
import * as functions from "./functions";
import { lowerGeneratedCode } from "./generated-code";
import { lowerGlobal, lowerSuperclass } from "./globals";
import { constantBigInt, lowerConstant } from "./literals";
import { lowerNumberCall } from "./number-use";
import { lowerTarget } from "./patterns";
import { lowerLoad, lowerSpecifier } from "./specifiers";
import * as statements from "./statements";
import { lowerUnary } from "./unary";

export function walk(context: Context, node: t.Node, use: Use): t.Node {
  if (isLink(node)) return lowerChain(context, node, use);
  if (isWrapper(node))
    return Object.assign(node, { expression: context.lower(node.expression, use) });
  if (isTypeOnly(node)) return node;
  const test = context.pendingTest(node, use);
  return context.finish(node, lowerExpression(context, node, use), test);
}

function lowerExpression(context: Context, node: t.Node, use: Use): t.Expression {
  const constant = context.settings.features.bigint ? constantBigInt(context, node) : undefined;
  if (constant !== undefined) return lowerConstant(context, constant);
  // A truthy value is passed on by `||`.
  const valueUse = isTested(use) ? "value" : use;
  const generated = lowerGeneratedCode(context, node, valueUse);
  if (generated) return generated;
  switch (node.type) {
    case "Identifier":
      return lowerGlobal(context, node, valueUse) ?? node;
    case "MemberExpression":
    case "OptionalMemberExpression":
      return lowerMember(context, node, valueUse);
    case "CallExpression":
    case "OptionalCallExpression":
    case "NewExpression":
      if (lowerExportForm(context, node)) return node;
      return lowerLoad(context, node) ?? lowerNumberCall(context, node) ?? lowerCall(context, node);
    case "UnaryExpression":
      return lowerUnary(context, node, use);
    case "AssignmentExpression":
      return lowerExportForm(context, node) ? node : lowerAssignment(context, node);
    case "UpdateExpression":
      return lowerUpdate(context, node, use);
    default:
      lowerInPlace(context, node, use === "effect" ? use : "value");
      return node as t.Expression;
  }
}

/** Nodes that stay what they are, while their parts may change. */
function lowerInPlace(context: Context, node: t.Node, use: Use): void {
  switch (node.type) {
    case "ConditionalExpression":
      node.test = context.lower(node.test, "test");
      node.consequent = context.lower(node.consequent, use);
      node.alternate = context.lower(node.alternate, use);
      return;
    case "SequenceExpression":
      node.expressions = node.expressions.map((part, index, { length }) =>
        context.lower(part, index === length - 1 ? use : "effect"),
      );
      return;
    case "TemplateLiteral":
      if (context.hasMacros) return context.lowerChildren(node);
      // A later pass in loose mode turns the template into `+`, which an emulated value refuses.
      node.expressions = node.expressions.map((part) => context.lowerThrough("concatenable", part));
      return;
    case "TaggedTemplateExpression":
      node.tag = context.lower(node.tag);
      return context.lowerChildren(node.quasi);
    case "ObjectExpression":
      for (const property of node.properties) {
        if (property.type !== "SpreadElement") context.lower(property);
        else property.argument = context.lowerThrough("withoutFields", property.argument);
      }
      return;
    case "ImportExpression": {
      // Babel 8's form of what Babel 7 parses as a call.
      const { helper } = rules.wrappedArguments.get("import")!;
      node.source = lowerSpecifier(context, node.source);
      return void (node.options &&= context.lowerThrough(helper, node.options));
    }
    case "YieldExpression":
    case "AwaitExpression":
      context.assignments++;
      return context.lowerChildren(node);
    case "ObjectProperty":
      return functions.lowerProperty(context, node);
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression": {
      const lower = (): void => functions.lowerFunction(context, node);
      return context.earlyFunctions.has(node) ? lowerEarly(context, node, lower) : lower();
    }
    case "JSXExpressionContainer":
      // A compiler of JSX may evaluate the parts of an expression at different times.
      return context.frame.unshared(() => context.lowerChildren(node));
    case "ClassDeclaration":
    case "ClassExpression":
      return visitChildren(node, context.settings.types.VISITOR_KEYS, (child) =>
        child === node.superClass ? lowerSuperclass(context, child) : context.lower(child),
      );
    case "ObjectMethod":
    case "ClassMethod":
    case "ClassPrivateMethod":
      return functions.lowerMethod(context, node);
    case "ClassProperty":
    case "ClassPrivateProperty":
    case "ClassAccessorProperty":
      return functions.lowerField(context, node);
    case "StaticBlock":
    case "TSModuleBlock":
      return functions.lowerBody(context, node);
    case "TSEnumMember":
      return void (node.initializer &&= functions.lowerEnumInitialiser(context, node.initializer));
    case "ExpressionStatement":
      return void (node.expression = context.lower(node.expression, "effect"));
    // Under `with`, even a temporary is looked up in the object first.
    case "WithStatement":
    case "ThrowStatement":
      return context.frame.cold(() => context.lowerChildren(node));
    case "ReturnStatement":
      return lowerReturn(context, node);
    case "VariableDeclarator":
      return statements.lowerDeclarator(context, node);
    case "IfStatement":
      return statements.lowerIf(context, node);
    case "WhileStatement":
    case "DoWhileStatement":
      return statements.lowerWhile(context, node);
    case "ForStatement":
      return statements.lowerFor(context, node);
    case "ForInStatement":
    case "ForOfStatement":
      return statements.lowerForEach(context, node);
    case "SwitchStatement":
      return statements.lowerSwitch(context, node);
    case "CatchClause":
      if (node.param) lowerTarget(context, node.param);
      return context.lowerChildren(node.body);
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "TSImportEqualsDeclaration":
      return;
    case "ExportNamedDeclaration":
      return void (node.declaration && context.lower(node.declaration));
    default:
      return context.lowerChildren(node);
  }
}
