// Recognises a standard global with Babel's scopes, in a tree that the transforms are still changing.
import { isMember, propertyName, rules, unwrap } from "@anybigint/compiler";
import type { NodePath, types as t } from "@babel/core";

type Scope = NodePath["scope"];

/** The names that lead from the global object to a value: `["Reflect", "get"]`. */
type Route = string[];

/** Ends cycles of aliases. */
const MAX_ALIASES = 6;

function extend(route: Route | undefined, key: string | undefined): Route | undefined {
  if (!route || key === undefined) return undefined;
  return route.length === 0 && rules.globalObjects.has(key) ? route : [...route, key];
}

function routeOfVariable(name: string, scope: Scope, aliases: number): Route | undefined {
  const binding = scope.getBinding(name);
  if (!binding) return extend([], name);
  const declarator = binding.path.node as t.Node | null;
  if (aliases === 0 || declarator?.type !== "VariableDeclarator" || !declarator.init)
    return undefined;
  // In a loop, a declaration counts as changing its own variable.
  if (binding.constantViolations.some(({ node }) => node !== declarator)) return undefined;
  const route = routeOf(declarator.init, binding.path.scope, aliases - 1);
  const { id } = declarator;
  if (id.type !== "ObjectPattern") return id.type === "Identifier" ? route : undefined;
  const property = id.properties.find(
    (each) => "value" in each && each.value.type === "Identifier" && each.value.name === name,
  );
  return property && extend(route, propertyName(property as t.ObjectProperty));
}

function routeOf(wrapped: t.Node, scope: Scope, aliases: number): Route | undefined {
  const node = unwrap(wrapped);
  if (node.type === "Identifier") return routeOfVariable(node.name, scope, aliases);
  // A tool for coverage puts its counter before each initialiser.
  if (node.type === "SequenceExpression" && aliases < MAX_ALIASES)
    return routeOf(node.expressions.at(-1)!, scope, aliases);
  return isMember(node)
    ? extend(routeOf(node.object, scope, aliases), propertyName(node))
    : undefined;
}

/** Whether the node reads a standard global or a member of one, also through constant variables. */
export function isStandard(node: t.Node, scope: Scope): boolean {
  const [name = "", ...members] = routeOf(node, scope, MAX_ALIASES) ?? [];
  // To Babel, the standard globals count as bound.
  return members.length <= 1 && /^[A-Z]/.test(name) && scope.hasBinding(name);
}
