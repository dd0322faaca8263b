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
  if (type === "Identifier" || type === "MemberExpression" || type === "CallExpression")
    return false;
  let typeOnly = typeOnlyKinds.get(type);
  if (typeOnly === undefined) {
    typeOnly = type.startsWith("TS")
      ? !EVALUATED_TYPESCRIPT.has(type)
      : FLOW_DECLARATION.test(type);
    typeOnlyKinds.set(type, typeOnly);
  }
  return typeOnly || (node as { declare?: boolean }).declare === true;
}

const evaluatedKeys = new WeakMap<VisitorKeys, Map<string, readonly string[]>>();

/** Looked up once for each type of node, since every walk asks for every node. */
function keysOf(type: string, keys: VisitorKeys): readonly string[] {
  let byType = evaluatedKeys.get(keys);
  if (!byType) evaluatedKeys.set(keys, (byType = new Map()));
  let known = byType.get(type);
  if (!known) {
    const all = type === "MetaProperty" || type === "PrivateName" ? [] : (keys[type] ?? []);
    byType.set(type, (known = all.filter((key) => !NEVER_EVALUATED.has(key))));
  }
  return known;
}

type Visit = (child: t.Node) => t.Node | void;

function visitList(list: (t.Node | null)[], visit: Visit): void {
  for (let index = 0; index < list.length; index++) {
    const element = list[index];
    const replacement = element && visit(element);
    if (replacement) list[index] = replacement;
  }
}

/** Replaces each child that is evaluated at run time with what `visit` returns, if anything. */
export function visitChildren(node: t.Node, keys: VisitorKeys, visit: Visit): void {
  // The commonest nodes go without a look-up by key, which is several times slower.
  switch (node.type) {
    case "ThisExpression":
    case "NumericLiteral":
    case "StringLiteral":
      return;
    case "Identifier":
      return void (node.decorators && visitList(node.decorators, visit));
    case "MemberExpression":
      node.object = (visit(node.object) as t.Expression) ?? node.object;
      if (node.computed) node.property = (visit(node.property) as t.Expression) ?? node.property;
      return;
    case "CallExpression":
      node.callee = (visit(node.callee) as t.Expression) ?? node.callee;
      return visitList(node.arguments, visit);
    case "BlockStatement":
      return visitList(node.body, visit);
  }
  const fields = node as unknown as Fields;
  for (const key of keysOf(node.type, keys)) {
    const child = fields[key];
    if (!child || ((key === "key" || key === "property") && !fields.computed)) continue;
    const replacement = Array.isArray(child) ? visitList(child, visit) : visit(child);
    if (replacement && replacement !== child) fields[key] = replacement;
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
