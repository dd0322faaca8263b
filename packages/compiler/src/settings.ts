import type * as t from "@babel/types";
import type { ResolvedOptions } from "./options";
import type { Features } from "./targets";

export interface Diagnostics {
  warn(node: t.Node, message: string): void;
  /** Builds the error, for the caller to throw. */
  error(node: t.Node, message: string): Error;
}

/** The part of @babel/types that the compiler uses. Each host brings its own version. */
export type Syntax = Pick<
  typeof t,
  | "VISITOR_KEYS"
  | "getOuterBindingIdentifiers"
  | "isExpression"
  | "isNodesEquivalent"
  | "traverseFast"
>;

/** What every pass over a file is given. */
export interface FileSettings
  extends Diagnostics, Omit<ResolvedOptions, "targets" | "exclude" | "warnings"> {
  /** For what a user can only act on package by package. Outside packages, once per file. */
  warnOncePerPackage: Diagnostics["warn"];
  types: Syntax;
  filename: string | undefined;
  /** True for each feature that a target lacks. */
  features: Features;
  /** Babel 7 keeps a literal's value as text, Babel 8 as a bigint. */
  literalsAreText: boolean;
  /** Set where the file's `import` declarations have become calls of `require`. */
  isCommonJs?: boolean;
}
