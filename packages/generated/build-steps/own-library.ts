// Babel plugins that put src/library in the place of what ES5 lacks.
import { types as t, type NodePath, type PluginObj } from "@babel/core";
import { FALLBACKS } from "../src/library/methods";

/** The other standard methods after ES5, whose use fails the build. */
const MISSING = `copyWithin fill toReversed toSorted toSpliced codePointAt matchAll padEnd padStart
  repeat trimEnd trimStart of is groupBy isInteger getOwnPropertyDescriptors fromCodePoint
  trunc sign log2 log10 clz32 imul`.split(/\s+/);

const call = (name: string, ...args: t.Expression[]): t.Expression =>
  t.callExpression(t.identifier(name), args);

/** Comes before preset-env, which may then take everything that is iterated for an array. */
export const iterateArrays: PluginObj = {
  visitor: {
    ForOfStatement({ node }) {
      node.right = call("itemsOf", node.right);
    },
    SpreadElement({ node, parent }) {
      if (parent.type !== "ObjectExpression") node.argument = call("itemsOf", node.argument);
    },
    VariableDeclarator({ node }) {
      if (node.id.type === "ArrayPattern" && node.init && node.init.type !== "ArrayExpression")
        node.init = call("itemsOf", node.init);
    },
  },
};

function methodName({ property, computed }: t.MemberExpression): string {
  return !computed && property.type === "Identifier" ? property.name : "";
}

/** Comes after preset-env, when no spread or optional call is left. */
export const callFallbacks: PluginObj = {
  visitor: {
    MemberExpression(path: NodePath<t.MemberExpression>) {
      if (path.matchesPattern("Number.MAX_SAFE_INTEGER"))
        path.replaceWith(t.numericLiteral(Number.MAX_SAFE_INTEGER));
    },
    // Duktape cannot parse an `in` anywhere in the head of a loop, where for-of may have put it.
    BinaryExpression(path) {
      const { operator, left, right } = path.node;
      if (operator === "in") path.replaceWith(call("isIn", left as t.Expression, right));
    },
    CallExpression(path) {
      const { callee, arguments: args } = path.node;
      if (callee.type !== "MemberExpression") return;
      const name = methodName(callee);
      if (MISSING.includes(name))
        throw path.buildCodeFrameError(`ES5 has no ${name}(). Add it to src/library/methods.ts.`);
      if (!Object.hasOwn(FALLBACKS, name)) return;
      const list = t.arrayExpression(args as t.Expression[]);
      path.replaceWith(call("callMethod", callee.object, t.stringLiteral(name), list));
    },
  },
};

/** The compiler keeps bigints only in our own collections, so no built-in needs a patch for it. */
export const dropInstallers: PluginObj = {
  visitor: {
    Program({ node }) {
      node.body = node.body.filter((statement) => {
        const { expression } = statement as t.ExpressionStatement;
        const callee = t.isCallExpression(expression) && expression.callee;
        return !(callee && t.isIdentifier(callee) && callee.name.startsWith("_install"));
      });
    },
  },
};
