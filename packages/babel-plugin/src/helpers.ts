// Babel's own helpers in a finished file: inline, imported from @babel/runtime, or on `babelHelpers`.
import { isMember, propertyName, requiredModule, withoutReceiver } from "@anybigint/compiler";
import type { BabelFile, types as t } from "@babel/core";

/** Babel marks the helpers that it writes into a file, to print them on one line. */
export function isInlineHelper(node: t.Statement): boolean {
  return (node as { _compact?: boolean })._compact === true;
}

/** The module that `require("m")` loads, also inside an interop helper or before `.default`. */
function loadedModule(node: t.Node | null | undefined): string | undefined {
  if (node && isMember(node)) return loadedModule(node.object);
  if (node?.type !== "CallExpression") return undefined;
  return requiredModule(node) ?? loadedModule(node.arguments[0]);
}

/** The variables that a transform added to hold a module, each with its specifier. */
function addedImports(node: t.Statement): [t.Node, string | undefined][] {
  if (node.loc) return [];
  if (node.type === "ImportDeclaration")
    return node.specifiers.map(({ local }) => [local, node.source.value]);
  if (node.type !== "VariableDeclaration") return [];
  return node.declarations.map(({ id, init }) => [id, loadedModule(init)]);
}

/** The name of each helper of the file, by that of its variable. Nothing shadows a generated name. */
export function helpersByVariable(file: BabelFile): Map<string, string> {
  const { declarations } = file as unknown as { declarations: Record<string, t.Identifier> };
  const helpers = new Map(Object.entries(declarations).map(([helper, id]) => [id.name, helper]));
  for (const [id, specifier = ""] of file.ast.program.body.flatMap(addedImports)) {
    const helper = /\/helpers\/(?:esm\/)?(\w+)(?:\.js)?$/.exec(specifier)?.[1];
    if (helper && id.type === "Identifier") helpers.set(id.name, helper);
  }
  return helpers;
}

/** The helper that the expression calls. */
export function calledHelper(node: t.Node, helpers: Map<string, string>): string | undefined {
  if (node.type !== "CallExpression") return undefined;
  const callee = withoutReceiver(node.callee);
  if (callee.type === "Identifier") return helpers.get(callee.name);
  if (!isMember(callee) || callee.object.type !== "Identifier") return undefined;
  const [{ name, loc }, property] = [callee.object, propertyName(callee)];
  if (name === "babelHelpers" && !loc) return property;
  return property === "default" ? helpers.get(name) : undefined;
}
