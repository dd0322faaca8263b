// Vite keeps all of a module that CommonJS code requires. So `require(runtime).name` is sent to a
// virtual module that re-exports only that name.
import { requiredModule } from "@anybigint/compiler";
import { types as t } from "@babel/core";

const PREFIX = "anybigint-export:";

export function narrowRequires(file: t.File, runtime: string): void {
  t.traverseFast(file, (node) => {
    if (!t.isMemberExpression(node, { computed: false }) || !t.isIdentifier(node.property)) return;
    if (requiredModule(node.object) !== runtime) return;
    const specifier = t.stringLiteral(PREFIX + node.property.name);
    node.object = t.callExpression(t.identifier("require"), [specifier]);
  });
}

export function resolveNarrowed(source: string): string | undefined {
  return source.startsWith(PREFIX) ? `\0${source}` : undefined;
}

export function loadNarrowed(id: string, runtime: string): string | undefined {
  if (!id.startsWith(`\0${PREFIX}`)) return undefined;
  return `export { ${id.slice(1 + PREFIX.length)} } from ${JSON.stringify(runtime)};`;
}
