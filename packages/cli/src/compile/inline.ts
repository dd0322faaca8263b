// A Babel plugin that replaces a file's imports of the runtime with the parts that it uses.
import { types as t, type NodePath, type PluginObj } from "@babel/core";
import { createHash } from "node:crypto";
import { propertyName } from "@anybigint/compiler";
import { Failure } from "../failure";
import { keyOf, runtimeExpression, type Need } from "./runtime-text";

function entryOf(specifier: t.Node | null | undefined): string | undefined {
  if (!t.isStringLiteral(specifier)) return undefined;
  return /^@?anybigint\/runtime(|\/jsbi|\/math)$/.exec(specifier.value)?.[1];
}

function importedName(specifier: t.ImportDeclaration["specifiers"][number]): string {
  if (t.isImportNamespaceSpecifier(specifier)) return "*";
  if (t.isImportDefaultSpecifier(specifier)) return "default";
  return t.isIdentifier(specifier.imported) ? specifier.imported.name : specifier.imported.value;
}

type Definition = [name: t.Identifier, value: t.Expression];

/** In an import cycle, a module's functions can be called before its first statement has run. */
function loadOnFirstUse(program: NodePath<t.Program>, definitions: Definition[]): t.Statement[] {
  const load = program.scope.generateUidIdentifier("loadRuntime");
  const [[runtime]] = definitions;
  const ensure = (): t.Statement =>
    t.expressionStatement(t.logicalExpression("||", runtime, t.callExpression(load, [])));
  for (const statement of program.node.body) {
    const declared = "declaration" in statement ? statement.declaration : statement;
    if (t.isFunctionDeclaration(declared)) declared.body.body.unshift(ensure());
  }
  const assignments = definitions.map(([name, value]) =>
    t.expressionStatement(t.assignmentExpression("=", name, value)),
  );
  const variables = definitions.map(([name]) => t.variableDeclarator(name));
  return [
    t.variableDeclaration("var", variables),
    t.functionDeclaration(load, [], t.blockStatement(assignments)),
    ensure(),
  ];
}

/** It goes before the lowering plugin, and serves one file. */
export function createInliner(): PluginObj {
  const needs = new Map<string, Need>();
  const imported: Definition[] = [];
  const runtime = t.identifier("_anybigint");
  let ownRequire: string | undefined;

  function use(need: Need): t.Expression {
    needs.set(keyOf(need), need);
    return t.memberExpression(runtime, t.identifier(keyOf(need)));
  }

  function enter({ scope }: NodePath<t.Program>): void {
    // Lowering refuses a script with its own `require`, which here never meets the runtime.
    if (!scope.hasOwnBinding("require")) return;
    scope.rename("require", (ownRequire = scope.generateUid("require")));
  }

  function exit(program: NodePath<t.Program>): void {
    if (ownRequire) program.scope.rename(ownRequire, "require");
    if (needs.size === 0) return;
    // Classic scripts share their top-level names, so the name follows from the contents.
    const keys = [...needs.keys()].sort();
    runtime.name += `_${createHash("sha256").update(keys.join()).digest("hex").slice(0, 8)}`;
    const hidden = [...Object.keys(program.scope.bindings), ...imported.map(([{ name }]) => name)];
    // The generator prints a name as it is, and counts its length for the source map.
    const code = { ...runtime, name: runtimeExpression([...needs.values()], hidden) };
    const definitions: Definition[] = [[runtime, code], ...imported];
    const { body } = program.node;
    const declarators = definitions.map(([name, value]) => t.variableDeclarator(name, value));
    const header = body.some((node) => "source" in node && node.source)
      ? loadOnFirstUse(program, definitions)
      : [t.variableDeclaration("var", declarators)];
    body.unshift(...header);
  }

  function ImportDeclaration(path: NodePath<t.ImportDeclaration>): void {
    const entry = entryOf(path.node.source);
    if (entry === undefined || path.node.importKind === "type") return;
    for (const specifier of path.node.specifiers) {
      if (t.isImportSpecifier(specifier, { importKind: "type" })) continue;
      imported.push([specifier.local, use({ entry, name: importedName(specifier) })]);
    }
    path.remove();
  }

  function CallExpression(path: NodePath<t.CallExpression>): void {
    const { node, parentPath } = path;
    const entry = entryOf(node.arguments[0]);
    if (entry === undefined) return;
    if (t.isImport(node.callee)) refuse("import()");
    if (!t.isIdentifier(node.callee) || !["require", ownRequire].includes(node.callee.name)) return;
    const field = parentPath.isMemberExpression({ object: node }) && propertyName(parentPath.node);
    if (entry === "/jsbi") path.replaceWith(use({ entry, name: "default" }));
    else if (field && t.isValidIdentifier(field))
      parentPath.replaceWith(use({ entry, name: field }));
    else path.replaceWith(use({ entry, name: "*" }));
  }

  function ExportDeclaration({ node }: NodePath<t.ExportDeclaration>): void {
    if ("source" in node && entryOf(node.source) !== undefined) refuse("export ... from");
  }

  function refuse(form: string): never {
    throw new Failure(`cannot inline the runtime into \`${form}\`. Use a plain import of it.`);
  }

  return {
    visitor: { Program: { enter, exit }, ImportDeclaration, CallExpression, ExportDeclaration },
  };
}
