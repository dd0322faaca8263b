import { linesOf } from "@anybigint/transform";
import type { ParserOptions } from "@babel/parser";
import { Parser } from "htmlparser2";

export interface Script {
  text: string;
  options?: ParserOptions;
}

const JAVASCRIPT_TYPE = /^\s*(|module|(text|application)\/(x-)?(java|ecma)script)\s*$/i;

export function isHtml(name: string): boolean {
  return /\.html?$/i.test(name);
}

/** A page's inline scripts, each with the options that give its nodes their place in the page. */
export function inlineScripts(html: string): Script[] {
  const scripts: Script[] = [];
  let start: number | undefined;
  const parser = new Parser({
    onopentag(name, { type = "" }) {
      if (name === "script" && JAVASCRIPT_TYPE.test(type)) start = parser.endIndex + 1;
    },
    onclosetag(name) {
      if (name !== "script" || start === undefined) return;
      const before = linesOf(html.slice(0, start));
      const options = {
        startLine: before.length,
        startColumn: before.at(-1)!.length,
        startIndex: start,
      };
      scripts.push({ text: html.slice(start, parser.startIndex), options });
      start = undefined;
    },
  });
  parser.end(html);
  return scripts;
}
