// Lowering comes last, so that other transforms see the source as written. This comes first, and
// hides the two things that a transform for old engines would break or reject:
//
//   2n ** n   →   _pow(BigInt(2), n)
import { Compiler } from "@anybigint/compiler";
import { hostFor, parseLeniently, print, type Surroundings } from "@anybigint/transform";
import * as t from "@babel/types";
import { sourceOf, type Module, type Result, type Session } from "./session";

export const CODE_FILE = /\.([cm]?[jt]s|[jt]sx)$/;

/** `**` outside a comment's delimiters, the end of a literal, or an update of `super.x`. */
const MAY_NEED_SHIELD = /(?<![/*])\*\*(?!\*)|\b\d[\da-fox_]*n\b|\bsuper\s*[.[]/i;

const literals = new Compiler({ mode: "literals" });

function parseIfPossible(...args: Parameters<typeof parseLeniently>): t.File | undefined {
  try {
    return parseLeniently(...args);
  } catch {
    // A later transform may know this syntax. If none does, lowering reports it.
    return undefined;
  }
}

/** Lowering turns the runtime's POW back into the operator, so the shield leaves no trace. */
function importPower(program: t.Program, runtime: string): void {
  const helper = program.body.at(-1);
  const hasImports = program.body.some((node) => t.isImportOrExportDeclaration(node));
  if (!hasImports || !t.isFunctionDeclaration(helper) || helper.loc) return;
  const specifier = t.importSpecifier(helper.id!, t.identifier("POW"));
  program.body.pop();
  program.body.push(t.importDeclaration([specifier], t.stringLiteral(runtime)));
}

/** Undefined if the module stays as it is. */
export function shield(
  session: Session,
  module: Module,
  surroundings: Surroundings,
): Result | undefined {
  const emulates = session.features(surroundings).bigint;
  if (!(emulates || session.options.protectOperators)) return undefined;
  if (!CODE_FILE.test(module.path) || !MAY_NEED_SHIELD.test(module.text)) return undefined;
  const source = sourceOf(module, surroundings.cwd);
  const file = parseIfPossible(source);
  const host = hostFor(source, surroundings, []);
  const compilation = file && session.compiler.open(file, host);
  if (!compilation) return undefined;

  let changed = compilation.protect({ power: true, superUpdate: true, exportUpdate: false });
  if (emulates) {
    importPower(file.program, session.runtime);
    changed = literals.compile(file, host) || changed;
  }
  return changed ? { ...print(source, file, true), source, file } : undefined;
}
