// Users compile the runtime along with their dependencies, and preset-env and SWC then turn
// `typeof value === "object"` into a call of their helper for polyfilled symbols. The runtime knows
// those itself. Both leave a function alone that starts with this directive, which minifiers drop.
import { types as t, type NodePath, type PluginObj } from "@babel/core";

const DIRECTIVE = "@babel/helpers - typeof";

/** The transform leaves a comparison with any other string as it is. */
function wouldBeRewritten({ parent }: NodePath<t.UnaryExpression>): boolean {
  const other = parent.type === "BinaryExpression" ? parent.right : undefined;
  return other?.type !== "StringLiteral" || other.value === "object" || other.value === "symbol";
}

export const keepTypeof: PluginObj = {
  visitor: {
    UnaryExpression(path) {
      if (path.node.operator !== "typeof" || !wouldBeRewritten(path)) return;
      const owner = path.getFunctionParent()?.node;
      if (!owner) return;
      const { directives } = (owner.body = t.ensureBlock(owner));
      if (directives[0]?.value.value !== DIRECTIVE)
        directives.unshift(t.directive(t.directiveLiteral(DIRECTIVE)));
    },
  },
};
