import { linesOf } from "@anybigint/transform";
import type { ParserOptions } from "@babel/parser";
import { Parser } from "htmlparser2";

export interface InlineScript {
  text: string;
  start: number;
  /** They give its nodes their place in the page. */
  options: ParserOptions;
}

export interface Page {
  scripts: InlineScript[];
  /** Where the first script starts that runs as the page loads, inline or not. */
  first?: { start: number; nonce?: string };
  /** Whether the page pins the text of scripts, by `integrity` or in a security policy. */
  pinsHashes: boolean;
}

const JAVASCRIPT_TYPE = /^\s*(|module|(text|application)\/(x-)?(java|ecma)script)\s*$/i;
/** A script in one of these runs later, never, or by the rules of XML. */
const APART = new Set(["template", "noscript", "svg"]);

export function isHtml(name: string): boolean {
  return /\.html?$/i.test(name);
}

export function readPage(html: string): Page {
  const page: Page = { scripts: [], pinsHashes: false };
  let open: { start: number; isModule: boolean } | undefined;
  let apart = 0;
  const parser = new Parser({
    onopentag(name, { type = "", src, nonce, integrity, content = "" }) {
      if (APART.has(name)) apart++;
      if (name === "meta") page.pinsHashes ||= /'sha\d{3}-/.test(content);
      if (name !== "script" || !JAVASCRIPT_TYPE.test(type)) return;
      page.pinsHashes ||= integrity !== undefined && !/^(https?:)?\/\//.test(src ?? "");
      if (apart === 0) page.first ??= { start: parser.startIndex, nonce };
      if (src === undefined) open = { start: parser.endIndex + 1, isModule: /module/i.test(type) };
    },
    onclosetag(name) {
      if (APART.has(name)) apart--;
      if (name !== "script" || !open) return;
      const { start, isModule } = open;
      const before = linesOf(html.slice(0, start));
      const options: ParserOptions = {
        sourceType: isModule ? "module" : "script",
        startLine: before.length,
        startColumn: before.at(-1)!.length,
        startIndex: start,
      };
      page.scripts.push({ text: html.slice(start, parser.startIndex), start, options });
      open = undefined;
    },
  });
  parser.end(html);
  return page;
}
