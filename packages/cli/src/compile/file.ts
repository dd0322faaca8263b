import { Compiler, copyTree, type Options } from "@anybigint/compiler";
import {
  transformFromAstSync,
  types as t,
  type BabelFileResult,
  type PluginObj,
} from "@babel/core";
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { checkProgram } from "../check/file";
import { Failure } from "../failure";
import { framed, linesOf } from "../syntax/frame";
import { parseSource, type Source } from "../syntax/parse";
import { createInliner } from "./inline";
import { chainedMap, isMapComment, mapComment } from "./source-maps";

export interface CompileSettings {
  plugin: Options;
  inlineRuntime: boolean;
  sourceMap?: "file" | "inline";
  /** Absolute. For standard output, a name in the working folder. */
  destination: string;
}

export interface Compiled {
  code: string;
  /** The text of the map's file, where it is not inline. */
  map?: string;
  warnings: string[];
}

const MINIFIED_LINE_LENGTH = 200;

/** Whether Node would take a .js file in the folder for a module, and so have no `require`. */
function holdsModules(folder: string): boolean {
  try {
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).type === "module";
  } catch {
    return dirname(folder) !== folder && holdsModules(dirname(folder));
  }
}

/** Runs the compiler within Babel's traversal, so that the inliner sees what it wrote. */
function compiling(
  source: Source,
  filename: string,
  options: Options,
  warnings: string[],
): PluginObj {
  const placed = ({ loc }: t.Node, message: string): string =>
    loc
      ? framed(source, { line: loc.start.line, column: loc.start.column + 1 }, message)
      : `${source.name}: ${message}`;
  const host = {
    types: t,
    filename,
    cwd: process.cwd(),
    literalsAreText: true,
    warn: (node: t.Node, message: string) =>
      void warnings.push(placed(node, `warning: ${message}`)),
    // `transform` puts the name back, in place of the path that Babel adds.
    error: (node: t.Node, message: string) =>
      new Failure(placed(node, message).slice(source.name.length + 1)),
  };
  return {
    visitor: {
      Program({ node, scope }, { file }) {
        if (!new Compiler(options).compile(file.ast, host)) return;
        node.body = copyTree(node, t.VISITOR_KEYS).body;
        scope.crawl();
      },
    },
  };
}

function transform(
  source: Source,
  file: t.File,
  settings: CompileSettings,
  warnings: string[],
): BabelFileResult {
  const { name, path: filename = resolve("stdin.js"), text } = source;
  try {
    // Without the text, Babel makes no code frames, which would quote a bundle's whole line.
    return transformFromAstSync(file, "", {
      filename,
      sourceType: file.program.sourceType,
      plugins: [
        ...(settings.inlineRuntime ? [createInliner()] : []),
        compiling(source, filename, settings.plugin, warnings),
      ],
      cloneInputAst: false,
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      compact: text.length / linesOf(text).length > MINIFIED_LINE_LENGTH,
      sourceMaps: settings.sourceMap !== undefined,
      shouldPrintComment: (comment) => !isMapComment(comment),
      // Babel would read it too, and its types lack the value that turns that off.
      inputSourceMap: false as never,
    })!;
  } catch (error) {
    const { message } = error as Error;
    // Babel puts the absolute path before every message.
    if (!(error instanceof Failure)) throw error;
    throw new Failure(name + message.slice(filename.length).replace(/^: (?=\d+:| )/, ":"));
  }
}

export function compileFile(source: Source, settings: CompileSettings): Compiled {
  const { destination, sourceMap } = settings;
  const file = parseSource(source);
  const followsPackage = !settings.inlineRuntime && /\.[jt]sx?$/.test(destination);
  if (followsPackage && holdsModules(dirname(destination))) file.program.sourceType = "module";

  const warnings: string[] = [];
  if (source.text.includes("Math.pow")) {
    for (const power of checkProgram(source, file.program, []).findings) {
      warnings.push(framed(source, power, `warning: ${power.message}`));
    }
  }

  const result = transform(source, file, settings, warnings);
  const code = `${result.code}\n`;
  if (!sourceMap) return { code, warnings };
  const warn = (message: string): void => void warnings.push(`${source.name}: warning: ${message}`);
  const map = chainedMap(result.map as never, source, file, destination, warn);
  const linked = code + mapComment(sourceMap, map, destination);
  return { code: linked, map: sourceMap === "file" ? map : undefined, warnings };
}
