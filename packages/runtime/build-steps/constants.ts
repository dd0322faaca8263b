import { template, types, type PluginObj } from "@babel/core";
import * as constants from "../src/digits/constants";

export type Constants = Partial<Record<keyof typeof constants, number>>;

/**
 * `x & MASK` becomes `x & 16777215`, and `undefined` becomes `void 0`. Old engines and interpreters
 * look a variable up on every use, in the innermost loops too.
 */
export function inlineConstants(overrides: Constants = {}): PluginObj {
  const values: Constants = { ...constants, ...overrides };
  return {
    visitor: {
      ImportDeclaration(path) {
        if (!path.node.source.value.endsWith("/constants")) return;
        for (const { local } of path.node.specifiers) {
          const value = values[local.name as keyof Constants];
          if (typeof value !== "number") return;
          // Shorter as text than 5.960464477539063e-8, and every engine folds it.
          const text = value % 1 ? `1 / ${1 / value}` : String(value);
          for (const use of path.scope.getBinding(local.name)!.referencePaths) {
            if (!use.parentPath!.isExportSpecifier())
              use.replaceWith(template.expression.ast(text));
          }
        }
      },
      Identifier(path) {
        if (path.node.name === "undefined" && path.isExpression() && path.key !== "property")
          path.replaceWith(types.unaryExpression("void", types.numericLiteral(0)));
      },
    },
  };
}
