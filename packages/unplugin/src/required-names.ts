// Most bundlers keep all of a module that CommonJS code requires. So `require(runtime).name` is
// sent to a virtual module that re-exports only that name.
import { requiredModule } from "@anybigint/compiler";
import { replaceNodes } from "@anybigint/transform";
import * as t from "@babel/types";

export const NARROWED = "anybigint-export:";

export function narrowRequires(file: t.File, runtime: string): void {
  replaceNodes(file.program, (node) => {
    if (node.type !== "MemberExpression" || node.computed || !t.isIdentifier(node.property)) return;
    if (requiredModule(node.object) !== runtime) return;
    const specifier = t.stringLiteral(NARROWED + node.property.name);
    node.object = t.callExpression(t.identifier("require"), [specifier]);
  });
}

export function narrowedModule(specifier: string, runtime: string): string {
  return `export { ${specifier.slice(NARROWED.length)} } from ${JSON.stringify(runtime)};`;
}
