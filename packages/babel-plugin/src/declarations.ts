// preset-env turns `let`, `const` and `class` into `var`, about which less can be proven.
import { markDeclaration } from "@anybigint/compiler";
import type { NodePath, types as t } from "@babel/core";

/** A visitor, to run before those of the transforms. */
export function markDeclarations(types: typeof t): object {
  return {
    ClassDeclaration({ node }: NodePath<t.ClassDeclaration>): void {
      if (node.id && !node.decorators?.length) markDeclaration(node.id, "class");
    },
    VariableDeclaration({ node }: NodePath<t.VariableDeclaration>): void {
      if (node.kind !== "let" && node.kind !== "const") return;
      for (const name of Object.values(types.getBindingIdentifiers(node)))
        markDeclaration(name, node.kind);
    },
  };
}
