// Turns calls of JSBI and of the runtime back into native syntax.
//
//   import JSBI from "jsbi"; JSBI.add(a, JSBI.BigInt(2))    a + 2n
import type * as t from "@babel/types";
import { copyTree } from "../ast/children";
import { isMember, propertyName, stringValue } from "../ast/inspect";
import { resolveBindings } from "../infer/bindings";
import { forEachNode } from "../nodes";
import type { FileSettings, Syntax } from "../settings";
import { raiseAnnotations } from "./annotations";
import { Context } from "./context";
import type { Library } from "./forms";
import { unshadowGlobals } from "./globals";
import { importsOf, replaceJsbiImports, valueOfImport } from "./imports";
import { classifyModules, type Classify } from "./modules";
import { findTemporaries, prune } from "./prune";
import { Resolver } from "./resolve";
import { declareStandIns } from "./stand-in";
import { countMentions, tagIdentifiers, variableOf, type Variable } from "./variables";
import { walk } from "./walk";

/** The libraries whose specifier occurs in the file. Most files have none, and stop here. */
function mentionedLibraries(program: t.Program, classify: Classify, types: Syntax): Set<Library> {
  const found = new Set<Library>();
  types.traverseFast(program, (node) => {
    const library =
      (node.type === "StringLiteral" || node.type === "TemplateLiteral") &&
      classify(stringValue(node));
    if (library) found.add(library);
  });
  return found;
}

function warnAboutDebugStrings(program: t.Program, settings: FileSettings): void {
  forEachNode(program, settings.types.VISITOR_KEYS, (node) => {
    if (!isMember(node) || propertyName(node) !== "toDebugString") return;
    settings.warn(node, "Native bigints have no `toDebugString`. Use `toString(16)`.");
  });
}

/**
 * A temporary may go only if every mention of it went. Where one is left, the variable is the
 * program's own after all, so the file is raised again without touching that one.
 */
function raiseCopy(
  program: t.Program,
  temporaries: Set<Variable>,
  createContext: () => Context,
): [t.Program, Context] {
  for (;;) {
    const context = createContext();
    const copy = walk(context, copyTree(program, context.keys)) as t.Program;
    const mentions = countMentions(copy, context.keys);
    const mistaken = [...context.absorbed].filter((variable) => mentions.get(variable)! > 1);
    if (mistaken.length === 0) return [copy, context];
    for (const variable of mistaken) temporaries.delete(variable);
  }
}

/** Returns whether the file may have changed. */
export function raise(program: t.Program, settings: FileSettings): boolean {
  const { types } = settings;
  const keys = types.VISITOR_KEYS;
  const classify = classifyModules(settings.runtime, !settings.features.bigint);
  const libraries = mentionedLibraries(program, classify, types);
  if (libraries.size === 0) return false;

  const facts = resolveBindings(program, keys, settings.filename);
  tagIdentifiers(facts);
  const imports = program.body.flatMap((node) =>
    node.type.includes("Import") ? importsOf(node, classify) : [],
  );
  const resolver = new Resolver(classify, types, libraries.has("runtime"));
  const values = imports.filter(({ isType }) => !isType);
  resolver.findAliases(
    program,
    new Map(values.map((entry) => [variableOf(entry.as), valueOfImport(entry)])),
  );
  const jsbiImports = imports.filter(({ library }) => library === "jsbi");
  raiseAnnotations(program, new Set(jsbiImports.map(({ as }) => as.name)), types);
  if (libraries.has("jsbi")) warnAboutDebugStrings(program, settings);

  // Evaluated text can name any of the program's own variables.
  const hasEval = facts.names.has("eval");
  const temporaries = findTemporaries(program, keys, (name) => !hasEval || /^_t\d/.test(name));
  const [raised, context] = raiseCopy(
    program,
    temporaries,
    () => new Context(settings, resolver, facts.names, temporaries),
  );

  const variables = replaceJsbiImports(context, raised);
  const firstStatement = raised.body.findIndex(({ type }) => type !== "ImportDeclaration");
  raised.body.splice(
    firstStatement < 0 ? Infinity : firstStatement,
    0,
    ...declareStandIns(context),
    ...variables,
  );

  const aliases = [...resolver.aliases].filter(
    ([, value]) => !hasEval || value.kind === "constant" || value.library === "runtime",
  );
  const removable = new Set([
    ...aliases.map(([variable]) => variable),
    ...jsbiImports.filter(({ isType }) => isType).map(({ as }) => as.name),
    ...context.standIns.keys(),
    context.jsbiName,
    ...context.absorbed,
  ]);
  prune(raised, keys, removable, context.flags);
  unshadowGlobals(context, raised);
  program.body = raised.body;
  return true;
}
