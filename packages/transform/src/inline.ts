// Replaces a file's imports of the runtime with the parts that it uses.
import * as t from "@babel/types";
import type { Identifier, Node, Program, Statement } from "@babel/types";
import { createHash } from "node:crypto";
import { takeRuntimeImports, type Definition } from "./runtime-imports";
import { runtimeExpression } from "./runtime-text";
import { replaceNodes } from "./tree";

/** Every name of the top level, and perhaps some of its blocks. */
function declaredNames(program: Program): string[] {
  const names: string[] = [];
  replaceNodes(program, (node): Node | undefined => {
    if (t.isDeclaration(node)) names.push(...Object.keys(t.getOuterBindingIdentifiers(node)));
    return t.isExpression(node) || t.isFunction(node) || t.isClass(node) ? node : undefined;
  });
  return [...new Set(names)];
}

function rename(program: Program, from: string, to: string): void {
  replaceNodes(program, (node) => {
    if (node.type === "Identifier" && node.name === from) node.name = to;
  });
}

/** Lowering refuses a script with its own `require`, which an inlined runtime never meets. */
export function withOwnRequireHidden<Result>(program: Program, action: () => Result): Result {
  if (!declaredNames(program).includes("require")) return action();
  const standIn = "_anybigint_require";
  rename(program, "require", standIn);
  const result = action();
  rename(program, standIn, "require");
  return result;
}

/** In an import cycle, a module's functions can be called before its first statement has run. */
function loadOnFirstUse(program: Program, definitions: Definition[]): Statement[] {
  const [[runtime]] = definitions;
  const load: Identifier = t.identifier(`${runtime.name}_load`);
  const ensure = (): Statement =>
    t.expressionStatement(t.logicalExpression("||", runtime, t.callExpression(load, [])));
  for (const statement of program.body) {
    const declared = "declaration" in statement ? statement.declaration : statement;
    if (t.isFunctionDeclaration(declared)) declared.body.body.unshift(ensure());
  }
  const assignments = definitions.map(([name, value]) =>
    t.expressionStatement(t.assignmentExpression("=", name, value)),
  );
  const variables = definitions.map(([name]) => t.variableDeclarator(name));
  return [
    t.variableDeclaration("var", variables),
    t.functionDeclaration(load, [], t.blockStatement(assignments)),
    ensure(),
  ];
}

/** Declares the variables at the top. The first one holds the runtime. */
export function defineRuntime(program: Program, definitions: Definition[]): void {
  const declarators = definitions.map(([id, value]) => t.variableDeclarator(id, value));
  const header = program.body.some((node) => "source" in node && node.source)
    ? loadOnFirstUse(program, definitions)
    : [t.variableDeclaration("var", declarators)];
  program.body.unshift(...header);
}

/** `name` is the file's, for errors. */
export function inlineRuntime(program: Program, name: string): void {
  const hidden = declaredNames(program);
  const runtime = t.identifier("_anybigint");
  const { needs, definitions } = takeRuntimeImports(program, runtime, name);
  if (needs.size === 0) return;
  // Classic scripts share their top-level names, so the name follows from the contents.
  const keys = [...needs.keys()].sort();
  runtime.name += `_${createHash("sha256").update(keys.join()).digest("hex").slice(0, 8)}`;
  // The generator prints a name as it is, and counts its length for the source map.
  const code = { ...runtime, name: runtimeExpression([...needs.values()], hidden, name) };
  defineRuntime(program, [[runtime, code], ...definitions]);
}
