import { types as t, type PluginObj } from "@babel/core";

export const slimAcorn: PluginObj = {
  visitor: {
    // It takes an engine that has Map for one that has Object.entries, and does well without both.
    UnaryExpression(path) {
      if (t.isIdentifier(path.node.argument, { name: "Map" }))
        path.replaceWith(t.stringLiteral("undefined"));
    },
    // MuJS refuses its tables of the letters in names. The engine checks those again anyway.
    VariableDeclarator({ node }) {
      if (t.isIdentifier(node.id) && /^nonASCIIidentifier(Start)?$/.test(node.id.name))
        node.init = t.regExpLiteral("[^\\s\\ufeff]");
    },
    // src/syntax/parse.ts leaves regular expressions to the engine, so their checker can go.
    AssignmentExpression(path) {
      const { left } = path.node;
      const name =
        t.isMemberExpression(left) && t.isIdentifier(left.property) && left.property.name;
      if (name && /^(regexp_|validateRegExp)/.test(name)) path.remove();
    },
    // Without this, the tables of Unicode properties stay empty, and the minifier drops them.
    FunctionDeclaration({ node }) {
      if (node.id?.name === "buildUnicodeData") node.body.body = [];
    },
  },
};
