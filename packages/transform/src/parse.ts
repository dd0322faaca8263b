import { parse, type ParseError, type ParserOptions, type ParserPlugin } from "@babel/parser";
import type { File } from "@babel/types";
import { framed } from "./frame";
import { SourceError, type Source } from "./source";

/** Syntax that some engine or bundler reads, and Babel only on request. */
const PROPOSALS: ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "explicitResourceManagement",
  "sourcePhaseImports",
];

/** The grammars that a file of this name may have, the likeliest first. */
function dialectsOf(name: string): ParserPlugin[][] {
  const isTypeScript = /\.([cm]?ts|tsx)$/i.test(name);
  const jsx: ParserPlugin[] = /\.[cm]?ts$/i.test(name) ? [] : ["jsx"];
  const language: ParserPlugin[] = isTypeScript ? ["typescript", ...jsx] : jsx;
  const [first, second] = isTypeScript
    ? (["decorators-legacy", "decorators"] as const)
    : (["decorators", "decorators-legacy"] as const);
  return [
    [...language, first],
    [...language, second],
    ...(isTypeScript ? [] : [["jsx", "flow", first] as ParserPlugin[]]),
  ];
}

function explain(error: ParseError, source: Source): SourceError {
  const place = { line: error.loc.line, column: error.loc.column + 1 };
  const cause = error.message.replace(/:? \(\d+:\d+\)$/, "");
  const hint = source.text.includes("\0")
    ? " The file holds NUL bytes: it is binary, or in an encoding that was not named."
    : "";
  return new SourceError(framed(source, place, `syntax error: ${cause}${hint}`));
}

function parseAny(source: Source, text: string, attempts: ParserOptions[]): File {
  const errors: ParseError[] = [];
  for (const options of attempts) {
    try {
      return parse(text, { allowReturnOutsideFunction: true, ...options });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      errors.push(error as ParseError);
    }
  }
  throw explain(errors[0], source);
}

function attemptsFor(name: string, options?: ParserOptions): ParserOptions[] {
  const byExtension = /\.m[jt]s$/i.test(name) ? "module" : /\.cjs$/i.test(name) && "script";
  return dialectsOf(name).map((dialect) => ({
    sourceType: byExtension || "unambiguous",
    plugins: [...dialect, ...PROPOSALS],
    ...options,
  }));
}

/** Parses the source, or the part of it that `text` and `options` describe. */
export function parseSource(source: Source, text = source.text, options?: ParserOptions): File {
  return parseAny(source, text, attemptsFor(source.name, options));
}

/**
 * For a host that judges the code itself. It may have turned CommonJS into a module already, or
 * forgive what the standard does not. `language` is a file name whose extension fits the text.
 */
export function parseLeniently(source: Source, language = source.name): File {
  const attempts = attemptsFor(language, {
    sourceType: "unambiguous",
    allowNewTargetOutsideFunction: true,
    allowUndeclaredExports: true,
  });
  const forgiving = attempts.map((options) => ({ ...options, errorRecovery: true }));
  const file = parseAny(source, source.text, [...attempts, ...forgiving]);
  if (/\.m[jt]s$/i.test(language)) file.program.sourceType = "module";
  return file;
}
