// How a name was declared in the source, for a tree in which a transform has made it a `var` since.
import type * as t from "@babel/types";

export type Declared = "let" | "const" | "class";

/** The mark is kept in `extra`, which Babel copies along with a node. */
export function markDeclaration(name: t.Identifier, declared: Declared): void {
  // The class transform goes on to declare the same name with `let`.
  if (!declaredAs(name)) name.extra = { ...name.extra, declaredAs: declared };
}

/** The generator transform makes `var x; ... x = 1` of `var x = 1`, and keeps the name's node. */
export function markInitialised(name: t.Identifier): void {
  name.extra = { ...name.extra, isInitialised: true };
}

export function isInitialised(target: t.Node): boolean {
  return target.extra?.isInitialised === true;
}

export function declaredAs(name: t.Identifier): Declared | undefined {
  return name.extra?.declaredAs as Declared | undefined;
}
