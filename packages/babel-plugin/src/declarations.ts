// preset-env turns `let`, `const` and `class` into `var`, about which less can be proven.
import { markDeclaration } from "@anybigint/compiler";
import type { types as t } from "@babel/core";

export function markDeclarations(file: t.File, types: typeof t): void {
  types.traverseFast(file.program, (node) => {
    if (node.type === "ClassDeclaration" && node.id && !node.decorators?.length) {
      markDeclaration(node.id, "class");
    } else if (node.type === "VariableDeclaration" && /^(let|const)$/.test(node.kind)) {
      const names = Object.values(types.getBindingIdentifiers(node));
      for (const name of names) markDeclaration(name, node.kind as "let" | "const");
    }
  });
}
