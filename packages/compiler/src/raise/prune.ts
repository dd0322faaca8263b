// Removes the declarations that raising has left without a use.
//
//   const { add } = JSBI; const plus = add; plus(a, b)    a + b
import type * as t from "@babel/types";
import { visitChildren, type VisitorKeys } from "../ast/children";
import { unwrap } from "../ast/inspect";
import { forEachNode } from "../nodes";
import { boundNames } from "./resolve";
import { filterStatements } from "./statements";
import { countMentions, variableOf, type Variable } from "./variables";

/** `((_t) => value)()`, which gives temporaries a home in a parameter or a field initialiser. */
function temporaryScope(node: t.Node): t.ArrowFunctionExpression | undefined {
  if (node.type !== "CallExpression" || node.arguments.length > 0) return undefined;
  const callee = unwrap(node.callee);
  if (
    callee.type !== "ArrowFunctionExpression" ||
    callee.async ||
    callee.body.type === "BlockStatement"
  )
    return undefined;
  return callee.params.length > 0 && callee.params.every(({ type }) => type === "Identifier")
    ? callee
    : undefined;
}

/** The variables that are declared as lowering declares its temporaries. */
export function findTemporaries(
  program: t.Program,
  keys: VisitorKeys,
  mayBeOurs: (name: string) => boolean,
): Set<Variable> {
  const found = new Set<Variable>();
  const notTemporary = new Set<t.Node | null | undefined>();
  forEachNode(program, keys, (node) => {
    if (node.type === "ExportNamedDeclaration") notTemporary.add(node.declaration);
    if (node.type === "ForInStatement" || node.type === "ForOfStatement")
      notTemporary.add(node.left);
    const isVar =
      node.type === "VariableDeclaration" && node.kind === "var" && !notTemporary.has(node);
    const names = isVar
      ? node.declarations.flatMap(({ id, init }) => (init ? [] : [id]))
      : temporaryScope(node)?.params;
    for (const name of (names ?? []) as t.Identifier[])
      if (mayBeOurs(name.name)) found.add(variableOf(name));
  });
  return found;
}

/** `true`, or a minifier's `!0`. */
function isTrue(node: t.Node | null | undefined): boolean {
  return (
    node?.type === "BooleanLiteral" ||
    (node?.type === "UnaryExpression" && node.argument.type === "NumericLiteral")
  );
}

/** Returns whether anything was removed. */
function pruneOnce(
  program: t.Program,
  keys: VisitorKeys,
  removable: ReadonlySet<Variable>,
  flags: ReadonlySet<Variable>,
): boolean {
  const mentions = countMentions(program, keys);
  let removed = false;
  const isDead = (name: t.Node, among = removable): boolean => {
    const variable = variableOf(name as t.Identifier);
    return among.has(variable) && (mentions.get(variable) ?? 0) <= 1;
  };
  function without<Item>(items: Item[], dead: (item: Item) => boolean): Item[] {
    const rest = items.filter((item) => !dead(item));
    removed ||= rest.length < items.length;
    return rest;
  }
  function isDeadDeclarator({ id, init }: t.VariableDeclarator): boolean {
    const names = boundNames(id) ?? [];
    return (
      names.length > 0 &&
      names.every(([name]) => isDead(name) || (isTrue(init) && isDead(name, flags)))
    );
  }

  function survives(node: t.Node): boolean {
    if (node.type === "VariableDeclaration") {
      return (node.declarations = without(node.declarations, isDeadDeclarator)).length > 0;
    }
    if (node.type === "ImportDeclaration" && node.specifiers.length > 0) {
      return (node.specifiers = without(node.specifiers, ({ local }) => isDead(local))).length > 0;
    }
    return node.type !== "FunctionDeclaration" || without([node.id!], isDead).length > 0;
  }

  function visit(node: t.Node): t.Node {
    filterStatements(node, survives);
    if (node.type === "ForStatement" && node.init && !survives(node.init)) node.init = null;
    visitChildren(node, keys, visit);
    const scope = temporaryScope(node);
    return scope?.params.every((param) => isDead(param)) ? scope.body : node;
  }
  visit(program);
  return removed;
}

/** Removing one declaration may free the one that it was made from. */
export function prune(
  program: t.Program,
  keys: VisitorKeys,
  removable: ReadonlySet<Variable>,
  flags: ReadonlySet<Variable>,
): void {
  while (pruneOnce(program, keys, removable, flags));
}
