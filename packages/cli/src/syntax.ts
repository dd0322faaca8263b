import { parseSource, placeOf, replaceNodes, SourceError, type Source } from "@anybigint/transform";
import type { ParserOptions } from "@babel/parser";
import type { File } from "@babel/types";
import { MAX_DEPTH } from "./limits";

function tooDeep(place: string): SourceError {
  return new SourceError(`${place}: nested deeper than the limit of ${MAX_DEPTH} levels`);
}

/** Parses the source, or the part of it that `text` and `options` describe. */
export function parseWithinLimits(source: Source, text?: string, options?: ParserOptions): File {
  try {
    const file = parseSource(source, text, options);
    replaceNodes(file.program, (node, depth) => {
      if (depth <= MAX_DEPTH) return;
      const { line, column } = placeOf(node)!;
      throw tooDeep(`${source.name}:${line}:${column}`);
    });
    return file;
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(source.name) : error;
  }
}
