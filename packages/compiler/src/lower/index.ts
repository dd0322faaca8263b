// Rewrites BigInt syntax, and the operators that may meet a bigint, into calls of the runtime:
// analyses and surveys the file, walks it, and adds its header.
import type * as t from "@babel/types";
import { analyse } from "../infer";
import { macroSuffixes } from "../rules";
import type { FileSettings } from "../settings";
import { findConstructorReturns } from "./constructors";
import { Context } from "./context";
import { findEarlyFunctions } from "./early";
import { installForNamespaces } from "./namespaces";
import { surveyFile } from "./survey";
import { walk } from "./walk";

function importsMacros(node: t.Statement): boolean {
  const source = node.type === "ImportDeclaration" ? node.source.value : "";
  return macroSuffixes.some((suffix) => source.endsWith(suffix));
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
  const analysis = analyse(program, settings.types, settings.filename, settings);
  const context = new Context(analysis, settings, walk, reservedNames);
  context.earlyFunctions = findEarlyFunctions(program);
  context.constructorReturns = findConstructorReturns(context, program);
  context.hasMacros = program.body.some(importsMacros);
  const globalsInstaller = surveyFile(context, program);
  // The header follows the polyfills that a transform put before the file's own code.
  let [start, isPreamble] = [0, true];
  for (const [index, statement] of program.body.entries()) {
    context.lower(statement);
    isPreamble &&= !statement.loc && context.header.isEmpty;
    if (isPreamble && (isBareRequire(statement) || isBareImport(statement))) start = index + 1;
  }
  installForNamespaces(context);
  if (globalsInstaller) context.install(globalsInstaller);
  if (context.header.isEmpty && !context.changed) return false;
  checkRequire(context, program);

  const lastPolyfill = program.body.findLastIndex(isBareRequire);
  if (lastPolyfill >= start)
    program.body.splice(lastPolyfill + 1, 0, ...context.header.installCalls());

  const header = context.header.statements(settings.runtime, context.analysis.facts.isModule);
  program.body.splice(start, 0, ...header, ...context.frame.declarations());
  return true;
}
