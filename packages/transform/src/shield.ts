// Lowering comes last, so that other transforms see the source as written. This comes first, and
// hides the two things that a transform for old engines would break or reject:
//
//   2n ** n   →   _pow(BigInt(2), n)
import { Compiler } from "@anybigint/compiler";
import * as t from "@babel/types";
import { featuresOf, hostFor, type Surroundings } from "./compile";
import { parseLeniently } from "./parse";
import type { Source } from "./source";

export const CODE_FILE = /\.([cm]?[jt]s|[jt]sx)$/;

/** `**` outside a comment's delimiters, the end of a literal, or an update of `super.x`. */
const MAY_NEED_SHIELD = /(?<![/*])\*\*(?!\*)|\b\d[\da-fox_]*n\b|\bsuper\s*[.[]/i;

function parseIfPossible(source: Source): t.File | undefined {
  try {
    return parseLeniently(source);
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

/** The shielded tree, or undefined if the file stays as it is. */
export function shield(
  source: Source,
  compiler: Compiler,
  surroundings: Surroundings,
): t.File | undefined {
  const emulates = featuresOf(compiler, surroundings).bigint;
  if (!(emulates || compiler.options.protectOperators)) return undefined;
  if (!CODE_FILE.test(source.name) || !MAY_NEED_SHIELD.test(source.text)) return undefined;
  const file = parseIfPossible(source);
  const host = hostFor(source, surroundings, []);
  const compilation = file && compiler.open(file, host);
  if (!compilation) return undefined;

  // `repairPow` has its turn with lowering.
  let changed = compilation.protect({ power: true, superUpdate: true, exportUpdate: false }, false);
  if (emulates) {
    importPower(file.program, compiler.options.runtime);
    changed = new Compiler({ mode: "literals" }).compile(file, host) || changed;
  }
  return changed ? file : undefined;
}
