// Import and export declarations that name a library.
//
//   export { default as Again } from "jsbi"    var _exported = _JSBI; export { _exported as Again }
import type * as t from "@babel/types";
import * as build from "../ast/build";
import type { Context } from "./context";
import { forms, type Library } from "./forms";
import type { Classify } from "./modules";
import type { Value } from "./resolve";
import { jsbiNamespace } from "./stand-in";
import { filterStatements } from "./statements";

/** One name that a declaration takes from a library. `*` is the namespace. */
export interface Import {
  library: Library;
  name: string;
  /** The local binding, or for a re-export the exported name. */
  as: t.Identifier;
  isType: boolean;
}

type Specifier = (t.ImportDeclaration | t.ExportNamedDeclaration)["specifiers"][number];

function takenName(specifier: Specifier): string {
  if (specifier.type.includes("Namespace")) return "*";
  if (specifier.type !== "ImportSpecifier" && specifier.type !== "ExportSpecifier")
    return "default";
  const name = specifier.type === "ImportSpecifier" ? specifier.imported : specifier.local;
  return name.type === "Identifier" ? name.name : name.value;
}

function isTypeOnly(node: t.Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return (importKind ?? exportKind ?? "value") !== "value";
}

function sourceOf(node: t.Statement): string | undefined {
  if (node.type !== "TSImportEqualsDeclaration")
    return "source" in node ? node.source?.value : undefined;
  const { moduleReference, isExport } = node;
  return moduleReference.type === "TSExternalModuleReference" && !isExport
    ? moduleReference.expression.value
    : undefined;
}

/** What a statement imports or re-exports from a library. */
export function importsOf(node: t.Statement, classify: Classify): Import[] {
  const library = classify(sourceOf(node));
  if (!library) return [];
  if (node.type === "TSImportEqualsDeclaration")
    return [{ library, name: "default", as: node.id, isType: isTypeOnly(node) }];
  const specifiers: Specifier[] = ("specifiers" in node && node.specifiers) || [];
  return specifiers.map((specifier) => ({
    library,
    name: takenName(specifier),
    as: ("exported" in specifier ? specifier.exported : specifier.local) as t.Identifier,
    isType: isTypeOnly(node) || isTypeOnly(specifier),
  }));
}

export function valueOfImport({ library, name }: Import): Value {
  return name === "*" || name === "default"
    ? { kind: "library", library }
    : { kind: "member", library, name };
}

function standInFor(context: Context, name: string): t.Expression {
  if (name === "*") return jsbiNamespace(context);
  const whole = build.identifier(context.jsbiName);
  if (name === "default") return whole;
  const form = forms.jsbi.get(name);
  return form
    ? context.standIn(name, form)
    : { type: "MemberExpression", object: whole, property: build.string(name), computed: true };
}

/**
 * Removes the declarations that load JSBI, and returns variables that take their place. Re-exports
 * become exports of such variables. Types stay, since they load nothing.
 */
export function replaceJsbiImports(context: Context, program: t.Program): t.Statement[] {
  const { classify } = context.resolver;
  const variables: t.Statement[] = [];
  const declare = (id: t.Identifier, name: string): void => {
    const declarator: t.VariableDeclarator = {
      type: "VariableDeclarator",
      id,
      init: standInFor(context, name),
    };
    variables.push({ type: "VariableDeclaration", kind: "var", declarations: [declarator] });
  };
  filterStatements(program, (node) => {
    if (classify(sourceOf(node)) !== "jsbi" || isTypeOnly(node)) return true;
    const imports = importsOf(node, classify).filter(({ isType }) => !isType);
    if (node.type !== "ExportNamedDeclaration") {
      for (const { name, as } of imports) declare(as, name);
      if (node.type !== "ImportDeclaration") return false;
      node.specifiers = node.specifiers.filter(isTypeOnly);
      node.importKind = "type";
      for (const specifier of node.specifiers) (specifier as t.ImportSpecifier).importKind = null;
      return node.specifiers.length > 0;
    }
    node.source = null;
    node.specifiers = imports.map(({ name, as }) => {
      const local = build.identifier(context.fresh("exported"));
      declare(local, name);
      return { type: "ExportSpecifier", local, exported: as };
    });
    return true;
  });
  return variables;
}
