// TypeScript's annotations.
//
//   let a: JSBI    let a: bigint
import type * as t from "@babel/types";
import type { Syntax } from "../settings";

function rootName(name: t.Node): string | undefined {
  if (name.type === "TSQualifiedName") return rootName(name.left);
  return name.type === "Identifier" ? name.name : undefined;
}

/** TypeScript's `JSBI` becomes `bigint`. `typeof JSBI` has no native spelling, and becomes `any`. */
export function raiseAnnotations(
  program: t.Program,
  names: ReadonlySet<string | undefined>,
  types: Syntax,
): void {
  types.traverseFast(program, (node) => {
    if (node.type === "TSTypeReference" && names.has(rootName(node.typeName))) {
      Object.assign(node, { type: "TSBigIntKeyword", typeName: undefined });
    } else if (node.type === "TSTypeQuery" && names.has(rootName(node.exprName))) {
      Object.assign(node, { type: "TSAnyKeyword", exprName: undefined });
    }
  });
}
