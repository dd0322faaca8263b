import { VISITOR_KEYS, type Node } from "@babel/types";

/** Read once, since the import is a getter. */
const KEYS = VISITOR_KEYS;

type Fields = Record<string, Node | (Node | null)[] | null | undefined>;

/** Visits each node under `root`, parents first. A node that `visit` replaces is not entered. */
export function replaceNodes(
  root: Node,
  visit: (node: Node, depth: number) => Node | undefined | void,
  depth = 1,
): void {
  const fields = root as unknown as Fields;
  for (const key of KEYS[root.type] ?? []) {
    const child = fields[key];
    if (Array.isArray(child)) {
      for (let index = 0; index < child.length; index++) {
        const element = child[index];
        if (!element) continue;
        const replacement = visit(element, depth);
        if (replacement) child[index] = replacement;
        else replaceNodes(element, visit, depth + 1);
      }
    } else if (child) {
      const replacement = visit(child, depth);
      if (replacement) fields[key] = replacement;
      else replaceNodes(child, visit, depth + 1);
    }
  }
}
