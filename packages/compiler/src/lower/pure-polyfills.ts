// A pure polyfill is a module's export that stands for a built-in, out of the installers' reach.
// It passes through an adapter wherever its value enters the file.
//
//   require("core-js-pure/stable/map")    adaptClassPolyfill(require("core-js-pure/stable/map"), "map")
//   new _Map()                            new (adaptClassPolyfill(_Map, "map"))()
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { stringValue, unwrap, type Call } from "../ast/inspect";
import { importedModule, requiredModule } from "../raise/modules";
import { purePolyfills } from "../rules";
import type { Context } from "./context";
import { writtenPath } from "./specifiers";

/** The path within core-js of what a specifier loads, such as "instance/includes". */
export function polyfillPath(specifier: string | undefined): string | undefined {
  if (!specifier?.includes("core-js")) return undefined;
  // Babel can be told to write absolute paths.
  const name = specifier
    .split("/node_modules/")
    .at(-1)!
    .replace(/(\/index)?(\.js)?$/, "");
  const folder = purePolyfills.folders.find((folder) => `${name}/`.startsWith(`${folder}/`));
  return folder && name.slice(folder.length + 1);
}

function adapterFor(path: string): string | undefined {
  if (purePolyfills.classes.includes(path)) return "adaptClassPolyfill";
  if (purePolyfills.functions.includes(path)) return "adaptFunctionPolyfill";
  const end = path.lastIndexOf("/");
  const isMethod =
    purePolyfills.methodFolders.includes(path.slice(0, end)) &&
    purePolyfills.methods.includes(path.slice(end + 1));
  return isMethod ? "adaptMethodPolyfill" : undefined;
}

/** The path of a polyfill that would mistake emulated bigints as it is. */
function unsafePath(context: Context, specifier: string | undefined): string | undefined {
  const path = context.settings.features.bigint ? polyfillPath(specifier) : undefined;
  const isUnsafe =
    path !== undefined && (adapterFor(path) || purePolyfills.namespaces.includes(path));
  return isUnsafe ? path : undefined;
}

function refusal(context: Context, node: t.Node): Error {
  return context.settings.error(
    node,
    "This pure polyfill takes emulated bigints for objects, and cannot be adapted when it is " +
      "loaded or passed on this way. Use a default import or a require of each function, as of " +
      "core-js-pure/stable/instance/includes, or list this file in `exclude` if no bigint reaches it.",
  );
}

function refuseIfUnsafe(context: Context, node: t.Node, specifier: string | undefined): void {
  if (unsafePath(context, specifier) !== undefined) throw refusal(context, node);
}

export function adaptPolyfill(context: Context, path: string, value: t.Expression): t.Expression {
  return context.callHelper(adapterFor(path)!, value, build.string(path));
}

function noteImport(context: Context, node: t.ImportDeclaration): void {
  const path = unsafePath(context, node.source.value);
  if (path === undefined) return;
  for (const specifier of node.specifiers) {
    const reference = context.analysis.facts.references.get(specifier.local);
    if (!reference) continue;
    const imported = specifier.type === "ImportSpecifier" && specifier.imported;
    const isWhole = !imported || (stringValue(imported) ?? writtenPath(imported)) === "default";
    if (!isWhole || !adapterFor(path)) throw refusal(context, node);
    context.survey.polyfills.set(reference.binding, path);
  }
}

/** Records the variables that hold an imported polyfill. Exporting one would bypass its adapter. */
export function notePolyfillImports(context: Context, { body }: t.Program): void {
  for (const node of body) if (node.type === "ImportDeclaration") noteImport(context, node);
  for (const node of body) {
    if (node.type !== "ExportNamedDeclaration" && node.type !== "ExportAllDeclaration") continue;
    refuseIfUnsafe(context, node, node.source?.value);
    for (const specifier of "specifiers" in node ? node.specifiers : []) {
      const reference =
        "local" in specifier && context.analysis.facts.references.get(specifier.local);
      if (reference && context.survey.polyfills.has(reference.binding))
        throw refusal(context, node);
    }
  }
}

/** The dependencies of an AMD or SystemJS module. A UMD module also has them in calls of `require`. */
function listedModules(context: Context, node: Call): (t.Node | null)[] {
  const list = node.arguments
    .slice(0, 2)
    .map(unwrap)
    .find(({ type }) => type === "ArrayExpression");
  if (list?.type !== "ArrayExpression" || context.analysis.facts.names.has("require")) return [];
  const callee = writtenPath(node.callee);
  return callee === "define" || callee === "System.register" ? list.elements : [];
}

/** The replacement for a call that loads a polyfill, if it needs one. */
export function lowerPolyfillLoad(context: Context, node: Call): t.Expression | undefined {
  refuseIfUnsafe(context, node, importedModule(node));
  for (const item of listedModules(context, node))
    if (item) refuseIfUnsafe(context, item, stringValue(item));
  const path = unsafePath(context, requiredModule(node));
  if (path === undefined) return undefined;
  if (!adapterFor(path)) throw refusal(context, node);
  return adaptPolyfill(context, path, node);
}
