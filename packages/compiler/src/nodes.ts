import type * as t from "@babel/types";
import { isTypeOnly, visitChildren, type VisitorKeys } from "./ast/children";

/** Calls `action` on the node and on everything in it that exists at run time. */
export function forEachNode(root: t.Node, keys: VisitorKeys, action: (node: t.Node) => void): void {
  const visit = (node: t.Node): void => {
    if (isTypeOnly(node)) return;
    action(node);
    visitChildren(node, keys, visit);
  };
  visit(root);
}
