// Walking raw nodes. Babel's paths cost several times more than all the work done with them here.
import type * as t from "@babel/types";

export type VisitorKeys = Readonly<Record<string, readonly string[]>>;

type Fields = Record<string, t.Node | (t.Node | null)[] | null | undefined>;

const NEVER_EVALUATED = new Set([
  "typeAnnotation",
  "typeParameters",
  "typeArguments",
  "superTypeParameters",
  "superTypeArguments",
  "returnType",
  "implements",
  "predicate",
  "variance",
  "label",
  "directives",
]);

const EVALUATED_TYPESCRIPT = new Set([
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "TSEnumDeclaration",
  "TSEnumBody",
  "TSEnumMember",
  "TSModuleDeclaration",
  "TSModuleBlock",
  "TSParameterProperty",
  "TSExportAssignment",
  "TSImportEqualsDeclaration",
]);

const FLOW_DECLARATION = /^(Declare|TypeAlias|OpaqueType|InterfaceDeclaration|EnumDeclaration)/;
const typeOnlyKinds = new Map<string, boolean>();

/** Whether nothing of the node exists at run time. */
export function isTypeOnly(node: t.Node): boolean {
  const { type } = node;
  let typeOnly = typeOnlyKinds.get(type);
  if (typeOnly === undefined) {
    typeOnly = type.startsWith("TS")
      ? !EVALUATED_TYPESCRIPT.has(type)
      : FLOW_DECLARATION.test(type);
    typeOnlyKinds.set(type, typeOnly);
  }
  return typeOnly || (node as { declare?: boolean }).declare === true;
}

function isEvaluated(node: t.Node, key: string): boolean {
  if (key === "key" || key === "property") return (node as t.ObjectProperty).computed;
  return !NEVER_EVALUATED.has(key) && node.type !== "MetaProperty" && node.type !== "PrivateName";
}

/** Replaces each child that is evaluated at run time with what `visit` returns, if anything. */
export function visitChildren(
  node: t.Node,
  keys: VisitorKeys,
  visit: (child: t.Node) => t.Node | void,
): void {
  const fields = node as unknown as Fields;
  for (const key of keys[node.type] ?? []) {
    const child = fields[key];
    if (!child || !isEvaluated(node, key)) continue;
    if (!Array.isArray(child)) {
      fields[key] = visit(child) ?? child;
      continue;
    }
    for (let index = 0; index < child.length; index++) {
      const element = child[index];
      if (element) child[index] = visit(element) ?? element;
    }
  }
}

/** A copy in which no node is shared, and none is known to Babel's path and scope caches. */
export function copyTree<Node extends t.Node>(root: Node, keys: VisitorKeys): Node {
  const pending: t.Node[] = [];
  const copy = (node: t.Node): t.Node => pending[pending.push({ ...node }) - 1];
  const result = copy(root) as Node;
  for (let node = pending.pop(); node; node = pending.pop()) {
    const fields = node as unknown as Fields;
    for (const key of keys[node.type] ?? []) {
      const child = fields[key];
      if (Array.isArray(child)) fields[key] = child.map((element) => element && copy(element));
      else if (child) fields[key] = copy(child);
    }
  }
  return result;
}
