// Compiles the inline scripts of an HTML page, and leaves every other character as it is.
import type { Compiler, Cost } from "@anybigint/compiler";
import {
  compileTree,
  print,
  sharedRuntimeScript,
  SourceError,
  useSharedRuntime,
  withOwnRequireHidden,
  type Need,
  type Source,
} from "@anybigint/transform";
import type { File } from "@babel/types";
import { readPage, type InlineScript, type Page } from "../pages/scripts";
import { parseWithinLimits } from "../syntax";
import type { Compiled, CompileSettings } from "./file";

interface Edit {
  start: number;
  end: number;
  text: string;
}

const PINNED =
  "the page pins scripts by their hash (integrity, or a Content-Security-Policy). " +
  "Compute the hashes again from the compiled files.";

const attribute = (text: string): string =>
  `"${text.replace(/[&"]/g, (it) => `&#${it.charCodeAt(0)};`)}"`;

function parseScript(source: Source, script: InlineScript, warnings: string[]): File | undefined {
  try {
    return parseWithinLimits(source, script.text, script.options);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // A server's template holds code only once it is filled in.
    warnings.push(error.message.replace(/: (?=syntax error)/, ": warning: left uncompiled: "));
    return undefined;
  }
}

/** A page cannot `require`, so it gets the shared runtime, or else one of its own. */
function runtimeTag(page: Page, needs: Need[], source: Source, shared?: string): Edit | undefined {
  if (shared ? !page.first && needs.length === 0 : needs.length === 0) return undefined;
  const { start, nonce } = page.first ?? { start: source.text.search(/<(template|noscript|svg)/i) };
  const open = `<script${nonce ? ` nonce=${attribute(nonce)}` : ""}`;
  const rest = shared
    ? ` src=${attribute(shared.split("/").map(encodeURIComponent).join("/"))}>`
    : `>${sharedRuntimeScript(needs, source.name)}`;
  return { start, end: start, text: `${open}${rest}</script>` };
}

export function compilePage(
  source: Source,
  compiler: Compiler,
  settings: CompileSettings,
): Compiled {
  const page = readPage(source.text);
  const surroundings = { cwd: process.cwd(), measures: settings.measures };
  const warnings: string[] = [];
  const cost: Cost = { bytes: 0, mentionsBigInt: false, warnings };
  const needs: Need[] = [];
  const edits: Edit[] = [];

  for (const script of page.scripts) {
    const file = parseScript(source, script, warnings);
    if (!file) continue;
    const outcome = withOwnRequireHidden(file.program, () =>
      compileTree(source, file, compiler, surroundings),
    );
    warnings.push(...outcome.warnings);
    cost.bytes += outcome.cost?.bytes ?? 0;
    cost.mentionsBigInt ||= !!outcome.cost?.mentionsBigInt;
    if (!outcome.changed) continue;
    needs.push(...useSharedRuntime(file.program, source.name));
    const { code } = print({ ...source, text: script.text }, file, false);
    edits.push({ start: script.start, end: script.start + script.text.length, text: code });
  }

  const tag = runtimeTag(page, needs, source, settings.sharedRuntime);
  if (tag) edits.unshift(tag);
  if (page.pinsHashes) warnings.push(`${source.name}: warning: ${PINNED}`);
  const code = edits
    .sort((a, b) => b.start - a.start)
    .reduce(
      (html, { start, end, text }) => html.slice(0, start) + text + html.slice(end),
      source.text,
    );
  return { code, warnings, needs, cost };
}
