import { generate, type GeneratorOptions } from "@babel/generator";
import type { File } from "@babel/types";
import type { Source } from "./source";
import { isMapComment } from "./source-maps";

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Printed {
  code: string;
  map?: SourceMap;
}

const MINIFIED_LINE_LENGTH = 200;

function isMinified(text: string): boolean {
  let lines = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  return text.length / lines > MINIFIED_LINE_LENGTH;
}

/** A host that reads `assert { type: "json" }` may not read `with`. */
function attributesKeyword({ program }: File): GeneratorOptions {
  const asserts = program.body.some(({ extra }) => extra?.deprecatedAssertSyntax);
  return { importAttributesKeyword: asserts ? "assert" : "with" };
}

/** Minified input stays without white space. The comment that names the input's map goes. */
export function print(source: Source, file: File, withMap: boolean): Printed {
  const result = generate(file, {
    ...attributesKeyword(file),
    compact: isMinified(source.text),
    shouldPrintComment: (comment) => !isMapComment(comment),
    sourceMaps: withMap,
    sourceFileName: source.path ?? source.name,
  });
  if (!withMap) return { code: result.code };
  const { sources, names, mappings } = result.map!;
  const map: SourceMap = { version: 3, sources, sourcesContent: [source.text], names, mappings };
  return { code: result.code, map };
}

/** The bytes of the code without white space and comments. */
export function bareSize(file: File): number {
  const options = { ...attributesKeyword(file), compact: true, comments: false };
  return Buffer.byteLength(generate(file, options).code);
}
