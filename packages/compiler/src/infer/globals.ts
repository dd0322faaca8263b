import type * as t from "@babel/types";
import { isMember, propertyName, unwrap } from "../ast/inspect";
import * as rules from "../rules";
import type { FileFacts } from "./bindings";
import { soleSource, type Binding } from "./scope";
import { ANY, TYPES_BY_NAME, type Types } from "./types";

/** No rule names a longer path, and the limit ends alias cycles. */
export const MAX_STEPS = 6;

/** A path such as "Object.keys", and how many names, members and variables lead to it. */
export interface GlobalPath {
  readonly text: string;
  readonly steps: number;
}

/** The global that a variable holds, if it takes no more than the given number of steps to find. */
export type Aliases = (binding: Binding, steps: number) => GlobalPath | undefined;

export const noAliases: Aliases = () => undefined;

function join(object: GlobalPath | undefined, key: string | undefined): GlobalPath | undefined {
  if (!object || key === undefined) return undefined;
  // A key such as "Object.keys" or "import" must not pass for what it spells.
  const name = /^[\w$]+$/.test(key) && key !== "import" ? key : "*";
  return {
    ...object,
    text: rules.globalObjects.has(object.text) ? name : `${object.text}.${name}`,
  };
}

/** The global that an expression names, also through `globalThis` and through `aliases`. */
export function globalPath(
  facts: FileFacts,
  expression: t.Node,
  aliases: Aliases,
  steps: number,
): GlobalPath | undefined {
  if (steps === 0) return undefined;
  const node = unwrap(expression);
  let path: GlobalPath | undefined;
  if (isMember(node)) {
    path = join(globalPath(facts, node.object, aliases, steps - 1), propertyName(node));
  } else if (node.type === "MetaProperty" && node.meta.name === "import") {
    path = { text: "import.meta", steps: 0 };
  } else if (node.type === "Identifier") {
    const reference = facts.references.get(node);
    // An `eval` would otherwise hide itself.
    const mayBeHidden = facts.hiddenGlobals.has(node) && node.name !== "eval";
    const text = mayBeHidden ? GUESSED + node.name : node.name;
    path = reference ? aliases(reference.binding, steps - 1) : { text, steps: 0 };
  }
  return path && { text: path.text, steps: path.steps + 1 };
}

/** A tool for coverage puts its counter before each initialiser: `(count++, Object)`. */
function lastOf(wrapped: t.Node): t.Node {
  const node = unwrap(wrapped);
  return node.type === "SequenceExpression" ? lastOf(node.expressions.at(-1)!) : node;
}

/** The global that a variable holds, if nothing reassigns it. */
export function alias(facts: FileFacts, binding: Binding, steps: number): GlobalPath | undefined {
  const pathOf = (node: t.Node): GlobalPath | undefined =>
    globalPath(facts, node, (inner, remaining) => alias(facts, inner, remaining), steps);
  const source = soleSource(binding);
  if (source?.kind === "property")
    return orGuess(join(pathOf(lastOf(source.object)), source.key), source.key);
  if (source?.kind !== "expression") return undefined;
  const node = lastOf(source.node);
  return orGuess(pathOf(node), isMember(node) ? propertyName(node) : undefined);
}

/** Starts the path of what may be that global, or may not. Only a test at run time can tell. */
export const GUESSED = "?";

/** The global that a path is, or may be. */
export function withoutGuess(path: string): string {
  return path.startsWith(GUESSED) ? path.slice(GUESSED.length) : path;
}

/** In `var Object = context.Object`, the context may well be the global object. */
function orGuess(path: GlobalPath | undefined, key: string | undefined): GlobalPath | undefined {
  const rule = rules.replacedCalls.get(key ?? "");
  return rule && rule.when !== "always" && path?.text !== key
    ? { text: GUESSED + key, steps: 1 }
    : path;
}

function byPath(
  pathsByType: ReadonlyMap<string, string[]>,
): ReadonlyMap<string | undefined, Types> {
  return new Map(
    [...pathsByType].flatMap(([type, paths]) => paths.map((path) => [path, TYPES_BY_NAME[type]])),
  );
}

const globalTypes = byPath(rules.globalTypes);
const resultTypes = byPath(rules.returnTypes);

/** What a standard global holds. */
export function typeOfGlobal(path: string | undefined): Types {
  return globalTypes.get(path) ?? globalTypes.get(path?.replace(/[^.]*$/, "*")) ?? ANY;
}

/** What a standard function returns. */
export function resultOfGlobal(path: string | undefined): Types {
  return resultTypes.get(path) ?? ANY;
}
