import { codeFrameColumns } from "@babel/code-frame";
import type { Node } from "@babel/types";
import type { Source } from "./source";

/** Both count from 1. */
export interface Place {
  line: number;
  column: number;
}

const WIDTH = 100;

export function linesOf(text: string): string[] {
  return text.split(/\r\n|[\n\r\u2028\u2029]/);
}

export function placeOf({ loc }: Node): Place | undefined {
  return loc ? { line: loc.start.line, column: loc.start.column + 1 } : undefined;
}

/** The message with its place and a code frame, cut to a window since bundles have long lines. */
export function framed({ name, text }: Source, place: Place | undefined, message: string): string {
  if (!place) return `${name}: ${message}`;
  const { line, column } = place;
  const from = column > WIDTH ? column - WIDTH / 2 : 0;
  const clipped = linesOf(text).map((whole) => whole.slice(from, from + WIDTH));
  const frame = codeFrameColumns(clipped.join("\n"), { start: { line, column: column - from } });
  return `${name}:${line}:${column}: ${message}\n${frame}`;
}
