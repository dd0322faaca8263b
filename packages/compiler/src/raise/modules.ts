// The ways in which a file loads JSBI or the runtime.
import type * as t from "@babel/types";
import type { Syntax } from "../settings";
import { isMember, propertyName, stringValue, unwrap } from "../ast/inspect";
import { runtimeModules } from "../rules";
import { GENERATED_ENTRY } from "../rules";
import type { Library } from "./forms";
import { referenceOf } from "./variables";

export type Classify = (specifier: string | undefined) => Library | undefined;

/** The helpers with which Babel, SWC, TypeScript, Rollup and esbuild wrap a `require`. */
const INTEROP_NAME = /^_+(interop|importDefault|importStar|toESM)/;

export function classifyModules(runtime: string, includeJsbi: boolean): Classify {
  const runtimes = [runtime, ...runtimeModules];
  return (specifier = "") => {
    const isEntry = (name: string): boolean => [name, name + GENERATED_ENTRY].includes(specifier);
    if (runtimes.some(isEntry)) return "runtime";
    if (!includeJsbi) return undefined;
    const isDropIn = specifier.endsWith("/jsbi") && runtimes.includes(specifier.slice(0, -5));
    return isDropIn || specifier === "jsbi" || specifier.startsWith("jsbi/dist/")
      ? "jsbi"
      : undefined;
  };
}

/** The specifier in `require("...")`. A bundle or `createRequire` may declare the function. */
export function requiredModule(node: t.Node): string | undefined {
  if (node.type !== "CallExpression" || node.arguments.length !== 1) return undefined;
  const callee = unwrap(node.callee);
  return callee.type === "Identifier" && callee.name === "require"
    ? stringValue(node.arguments[0])
    : undefined;
}

/** The specifier in `import("...")`, which Babel 7 and 8 parse differently. */
export function importedModule(node: t.Node): string | undefined {
  if (node.type === "ImportExpression") return stringValue(node.source);
  const isImport = node.type === "CallExpression" && node.callee.type === "Import";
  return isImport ? stringValue(node.arguments[0]) : undefined;
}

/** Looks through `(0, f)`, with which compilers call an import without a receiver. */
export function withoutReceiver(wrapped: t.Node): t.Node {
  const node = unwrap(wrapped);
  if (node.type !== "SequenceExpression" || node.expressions.length !== 2) return node;
  return node.expressions[0].type === "NumericLiteral" ? unwrap(node.expressions[1]) : node;
}

/** Whether the function takes one parameter and reads its `__esModule`, or looks for its "default". */
function inspectsModule(node: t.Node, types: Syntax): boolean {
  if (node.type !== "FunctionDeclaration" || node.params.length !== 1) return false;
  let found = false;
  types.traverseFast(node.body, (inner) => {
    found ||= isMember(inner) && propertyName(inner) === "__esModule";
    found ||=
      inner.type === "BinaryExpression" &&
      inner.operator === "in" &&
      stringValue(inner.left) === "default";
  });
  return found;
}

/** Whether the callee is an interop helper: by its name or, once minified, by its body. */
export function isInterop(callee: t.Node, types: Syntax): boolean {
  const node = withoutReceiver(callee);
  if (isMember(node))
    return INTEROP_NAME.test(propertyName(node) ?? "") || isInterop(node.object, types);
  if (node.type !== "Identifier") return false;
  const source = referenceOf(node)?.binding.sources[0];
  return (
    INTEROP_NAME.test(node.name) ||
    (source?.kind === "expression" && inspectsModule(source.node, types))
  );
}
