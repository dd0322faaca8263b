// Turns a file's imports of the runtime into reads of one object, for a host to supply.
import { isMember, propertyName, requiredModule, stringValue } from "@anybigint/compiler";
import * as t from "@babel/types";
import type { Expression, Identifier, Node, Program } from "@babel/types";
import { SourceError } from "./source";
import { replaceNodes } from "./tree";

/** One export of an entry of the runtime, or with `name` "*" all of them. */
export interface Need {
  /** Empty, or a subpath such as "/math". */
  entry: string;
  name: string;
}

export type Definition = [name: Identifier, value: Expression];

export interface RuntimeImports {
  /** By the name of the object's field. */
  needs: Map<string, Need>;
  /** The variables that `import` declarations had bound. */
  definitions: Definition[];
}

export function keyOf({ entry, name }: Need): string {
  const parts = [entry.slice(1).replaceAll("-", "_"), name === "*" ? "$all" : name];
  return parts.filter(Boolean).join("_");
}

function entryOf(specifier: string | undefined): string | undefined {
  return /^@?anybigint\/runtime(|\/[\w-]+)$/.exec(specifier ?? "")?.[1];
}

function importedName(specifier: t.ImportDeclaration["specifiers"][number]): string {
  if (specifier.type === "ImportNamespaceSpecifier") return "*";
  if (specifier.type === "ImportDefaultSpecifier") return "default";
  return t.isIdentifier(specifier.imported) ? specifier.imported.name : specifier.imported.value;
}

function refuse(name: string, form: string): never {
  const remedy = "Use a plain import of it.";
  throw new SourceError(`${name}: cannot inline the runtime into \`${form}\`. ${remedy}`);
}

/** `name` is the file's, for errors. */
export function takeRuntimeImports(
  program: Program,
  holder: Identifier,
  name: string,
): RuntimeImports {
  const taken: RuntimeImports = { needs: new Map(), definitions: [] };
  function use(need: Need): Expression {
    taken.needs.set(keyOf(need), need);
    return t.memberExpression(holder, t.identifier(keyOf(need)));
  }

  function isKept(node: t.Statement): boolean {
    const entry = "source" in node ? entryOf(node.source?.value) : undefined;
    if (entry === undefined) return true;
    if (node.type !== "ImportDeclaration") refuse(name, "export ... from");
    if (node.importKind === "type") return true;
    // An entry that is imported for its effect.
    if (node.specifiers.length === 0) use({ entry, name: "*" });
    for (const specifier of node.specifiers) {
      if (t.isImportSpecifier(specifier, { importKind: "type" })) continue;
      taken.definitions.push([specifier.local, use({ entry, name: importedName(specifier) })]);
    }
    return false;
  }

  function replaceRequire(node: Node): Node | undefined {
    if (isMember(node)) {
      const entry = entryOf(requiredModule(node.object));
      if (entry === undefined || entry === "/jsbi") return undefined;
      const field = propertyName(node);
      return field && t.isValidIdentifier(field) ? use({ entry, name: field }) : undefined;
    }
    if (node.type !== "CallExpression") return undefined;
    if (node.callee.type === "Import" && entryOf(stringValue(node.arguments[0])) !== undefined) {
      refuse(name, "import()");
    }
    const entry = entryOf(requiredModule(node));
    if (entry === undefined) return undefined;
    return use({ entry, name: entry === "/jsbi" ? "default" : "*" });
  }

  program.body = program.body.filter(isKept);
  replaceNodes(program, replaceRequire);
  return taken;
}
