import type { PluginObj } from "@babel/core";

/** Removes every `invariant(…)` statement, and with it the work of its arguments. */
export const removeInvariants: PluginObj = {
  visitor: {
    ImportDeclaration(path) {
      if (!path.node.source.value.endsWith("/invariant")) return;
      for (const use of path.scope.getBinding("invariant")!.referencePaths) {
        const statement = use.parentPath!.parentPath!;
        if (!statement.isExpressionStatement())
          throw use.buildCodeFrameError("An invariant must be a statement of its own");
        statement.remove();
      }
      path.remove();
    },
  },
};
