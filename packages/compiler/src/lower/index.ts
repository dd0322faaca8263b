import type * as t from "@babel/types";
import { analyse } from "../infer";
import type { FileSettings } from "../settings";
import { Context } from "./context";
import { walk } from "./walk";

/** Whether an import cycle can call the file's functions before its first statement has run. */
function mayBeInCycle({ body }: t.Program): boolean {
  return (
    body.some((node) => "source" in node && node.source) &&
    body.some(({ type }) => type.startsWith("Export"))
  );
}

function lowerHoisted(context: Context, node: t.FunctionDeclaration): void {
  const installers = (context.hoisted = new Set<string>());
  context.lower(node);
  context.hoisted = undefined;
  if (installers.size > 0) node.body.body.unshift(context.header.installEarly(installers));
}

/** `require("core-js");` may bring the very built-ins that the installers found missing. */
function isBareRequire(node: t.Statement): boolean {
  const call = node.type === "ExpressionStatement" && node.expression;
  return (
    !!call && call.type === "CallExpression" && (call.callee as t.Identifier).name === "require"
  );
}

function isBareImport(node: t.Statement): boolean {
  return node.type === "ImportDeclaration" && node.specifiers.length === 0;
}

function checkRequire(context: Context, program: t.Program): void {
  const { isModule, topLevel } = context.analysis.facts;
  const own = topLevel.get("require");
  if (isModule || context.header.isEmpty || !own || own.kind === "var") return;
  const [source] = own.sources;
  throw context.settings.error(
    source.kind === "expression" ? source.node : program,
    "This script declares its own `require` at the top level, so the runtime cannot be loaded. " +
      "Rename it, or make the file a module.",
  );
}

/** Rewrites a file so that it runs on targets that lack the given features. True if it changed. */
export function lower(
  program: t.Program,
  settings: FileSettings,
  reservedNames: readonly string[],
): boolean {
  const analysis = analyse(program, settings.types, settings.filename, settings.isCommonJs);
  const context = new Context(analysis, settings, walk, reservedNames);
  const inCycle = mayBeInCycle(program);
  // The header follows the polyfills that a transform put before the file's own code.
  let [start, isPreamble] = [0, true];
  for (const [index, statement] of program.body.entries()) {
    const declaration = "declaration" in statement ? statement.declaration : statement;
    if (inCycle && declaration?.type === "FunctionDeclaration") lowerHoisted(context, declaration);
    else context.lower(statement);
    isPreamble &&= !statement.loc && context.header.isEmpty;
    if (isPreamble && (isBareRequire(statement) || isBareImport(statement))) start = index + 1;
  }
  if (context.header.isEmpty && !context.changed) return false;
  checkRequire(context, program);

  const lastPolyfill = program.body.findLastIndex(isBareRequire);
  if (lastPolyfill >= start)
    program.body.splice(lastPolyfill + 1, 0, ...context.header.installCalls());

  const header = context.header.statements(settings.runtime, context.analysis.facts.isModule);
  program.body.splice(start, 0, ...header, ...context.frame.declarations());
  return true;
}
