// Sizes come from the very bundle that is timed. With the runtime external, webpack would call the
// helpers in another way and could not shorten their names.
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { sep } from "node:path";
import { gzipSync } from "node:zlib";

export function gzippedSize(code: string): number {
  return gzipSync(code, { level: 9 }).length;
}

/**
 * The bundle without the text that its source map traces to this folder. What webpack puts before
 * a module, such as the table of its exports, has no source and goes with that module.
 */
export function withoutFolder(code: string, sourceMap: string, folder: string): string {
  let length = 0;
  const lineStarts = code.split("\n").map((line) => (length += line.length + 1) - line.length - 1);
  const spans: { start: number; source: string | null }[] = [{ start: 0, source: null }];
  eachMapping(new TraceMap(sourceMap), ({ generatedLine, generatedColumn, source }) => {
    spans.push({ start: lineStarts[generatedLine - 1] + generatedColumn, source });
  });
  const kept: string[] = [];
  let end = code.length;
  let isInside = false;
  for (const { start, source } of spans.reverse()) {
    if (source !== null) isInside = source.startsWith(folder + sep);
    if (!isInside) kept.push(code.slice(start, end));
    end = start;
  }
  return kept.reverse().join("");
}
