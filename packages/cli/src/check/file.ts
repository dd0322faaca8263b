import { type Features } from "@anybigint/compiler";
import { POWER_MESSAGE, SourceError, type Place, type Source } from "@anybigint/transform";
import type * as t from "@babel/types";
import { isHtml, readPage } from "../pages/scripts";
import { parseWithinLimits } from "../syntax";
import { survey, type Kind } from "./find";

export interface Finding extends Place {
  file: string;
  kind: Kind;
  name: string;
  message: string;
}

export interface Checked {
  findings: Finding[];
  supplied: Set<string>;
}

const MAX_NAME_LENGTH = 40;

const MESSAGES: Record<Kind, string> = {
  literal: "is a syntax error on a target without BigInt",
  global: "is missing on a target",
  method: "is missing from DataView on a target",
  pow: POWER_MESSAGE,
  generated:
    "runs source that is made at run time, and so is not compiled. If that handles bigints, " +
    "use the option generatedCode (--generated-code)",
};

/** Code in a string has no place of its own, so its findings get that of the string, `outer`. */
export function checkProgram(
  source: Source,
  program: t.Program,
  gaps: Features[],
  checked: Checked = { findings: [], supplied: new Set() },
  outer?: t.Node,
): Checked {
  const { uses, embedded, supplied } = survey(program, gaps);
  for (const method of supplied) checked.supplied.add(method);
  for (const { node, kind, name: whole } of uses) {
    const { line, column } = (outer ?? node).loc!.start;
    const name = whole.length > MAX_NAME_LENGTH ? `${whole.slice(0, MAX_NAME_LENGTH)}...` : whole;
    const message = `${name}${outer ? ", in a string of code," : ""} ${MESSAGES[kind]}`;
    checked.findings.push({ file: source.name, line, column: column + 1, kind, name, message });
  }
  for (const { node, text } of embedded) {
    try {
      checkProgram(
        source,
        parseWithinLimits({ name: "", text }).program,
        gaps,
        checked,
        outer ?? node,
      );
    } catch (error) {
      // A string that does not parse fails on every engine alike.
      if (!(error instanceof SourceError)) throw error;
    }
  }
  return checked;
}

export function checkFile(source: Source, gaps: Features[]): Checked {
  const checked: Checked = { findings: [], supplied: new Set() };
  const scripts = isHtml(source.name)
    ? readPage(source.text).scripts
    : [{ text: source.text, options: {} }];
  for (const { text, options } of scripts) {
    checkProgram(source, parseWithinLimits(source, text, options).program, gaps, checked);
  }
  checked.findings.sort((a, b) => a.line - b.line || a.column - b.column);
  return checked;
}
