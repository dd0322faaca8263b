// Functions that can run before the file's first statement: declarations, which an import cycle
// can call, and the factories of mocks, which a test runner moves above the imports.
//
//   export function fee() { return 5n; }    export function fee() { return _5n || literal(5); }
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { isMember, isPlainFunction, propertyName, unwrap } from "../ast/inspect";
import * as rules from "../rules";
import type { Context } from "./context";

/** The functions that `jest.mock(name, factory)` and its kin are given, also in a chain. */
function factoriesIn(node: t.Node): t.Function[] {
  if (node.type !== "CallExpression" || !isMember(node.callee)) return [];
  const isHoisted = rules.hoistedMethods.has(propertyName(node.callee) ?? "");
  if (!isHoisted) return [];
  return [
    ...factoriesIn(node.callee.object),
    ...node.arguments.map(unwrap).filter(isPlainFunction),
  ];
}

export function findEarlyFunctions({ body }: t.Program): Set<t.Node> {
  if (!body.some((node) => "source" in node && node.source)) return new Set();
  const factories = body.flatMap((node) =>
    node.type === "ExpressionStatement" ? factoriesIn(node.expression) : [],
  );
  if (factories.length === 0 && !body.some(({ type }) => type.startsWith("Export")))
    return new Set();
  const declarations = body.map((node) => ("declaration" in node ? node.declaration : node));
  return new Set([
    ...factories,
    ...declarations.filter((node) => node?.type === "FunctionDeclaration"),
  ]);
}

/** Runs `lower`, and has the function call the installers that it turned out to need. */
export function lowerEarly(context: Context, node: t.Function, lower: () => void): void {
  const installers = (context.hoisted = new Set<string>());
  lower();
  context.hoisted = undefined;
  if (installers.size === 0) return;
  if (node.body.type !== "BlockStatement")
    Object.assign(node, { body: build.returning(node.body), expression: false });
  (node.body as t.BlockStatement).body.unshift(context.header.installEarly(installers));
}
