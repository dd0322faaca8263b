// Removes statements without losing their comments.
import type * as t from "@babel/types";

/** Removes statements from the node's own list, if it has one. Their comments stay. */
export function filterStatements(node: t.Node, keep: (statement: t.Statement) => boolean): void {
  const owner = node as { body?: unknown; consequent?: unknown };
  const key = node.type === "SwitchCase" ? "consequent" : "body";
  if (!Array.isArray(owner[key]) || node.type === "ClassBody") return;
  let comments: t.Comment[] = [];
  owner[key] = (owner[key] as t.Statement[]).filter((statement) => {
    comments = [...comments, ...(statement.leadingComments ?? [])];
    if (!keep(statement)) return false;
    if (comments.length > 0) statement.leadingComments = comments;
    comments = [];
    return true;
  });
}
