// Names that generated code can use without meeting the file's own.
import type * as t from "@babel/types";
import * as build from "./ast/build";
import type { FileFacts } from "./infer/bindings";

/** `_base`, or the first of `_base_2`, `_base_3`... that is free. The name is then taken. */
export function freshName(taken: Set<string>, base: string): string {
  let name = `_${base}`;
  for (let suffix = 2; taken.has(name); suffix++) name = `_${base}_${suffix}`;
  taken.add(name);
  return name;
}

/** The names that the file declares, in any scope. */
export function declaredNames(facts: FileFacts): Set<string> {
  return new Set([...facts.references.keys()].map((node) => (node as t.Identifier).name));
}

/** A standard global, reached through `globalThis` if the file declares that name too. */
export function globalReference(declared: ReadonlySet<string>, name: string): t.Expression {
  if (!declared.has(name)) return build.identifier(name);
  return build.member(build.identifier("globalThis"), name);
}
