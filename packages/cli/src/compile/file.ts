import { Compiler, type Cost, type Options } from "@anybigint/compiler";
import {
  chainedMap,
  compileTree,
  inlineRuntime,
  isModuleByPackage,
  mapComment,
  print,
  useSharedRuntime,
  withOwnRequireHidden,
  type Need,
  type Outcome,
  type Source,
} from "@anybigint/transform";
import { isHtml } from "../pages/scripts";
import { parseWithinLimits } from "../syntax";
import { compilePage } from "./page";

export interface CompileSettings {
  plugin: Options;
  inlineRuntime: boolean;
  /** The relative path from the output to the runtime's file. */
  sharedRuntime?: string;
  measures?: boolean;
  sourceMap?: "file" | "inline";
  /** Absolute. For standard output, a name in the working folder. */
  destination: string;
}

export interface Compiled {
  code: string;
  /** The text of the map's file, where it is not inline. */
  map?: string;
  warnings: string[];
  /** What it takes from a shared runtime. */
  needs: Need[];
  cost?: Cost;
}

/** All files have the same options, and some warnings come once for a package. */
let ofThisRun: Compiler | undefined;

export function compileFile(source: Source, settings: CompileSettings): Compiled {
  const compiler = (ofThisRun ??= new Compiler(settings.plugin));
  if (isHtml(source.name)) return compilePage(source, compiler, settings);
  const { destination, sourceMap, sharedRuntime, measures } = settings;
  const file = parseWithinLimits(source);
  const { program } = file;
  // A site's classic scripts may well lie in a package of modules.
  const importsRuntime = !settings.inlineRuntime && !sharedRuntime;
  if (importsRuntime && isModuleByPackage(destination)) program.sourceType = "module";

  const compile = (): Outcome =>
    compileTree(source, file, compiler, { cwd: process.cwd(), measures });
  const { warnings, cost } = importsRuntime ? compile() : withOwnRequireHidden(program, compile);
  if (settings.inlineRuntime) inlineRuntime(program, source.name);
  const needs = sharedRuntime ? useSharedRuntime(program, source.name, sharedRuntime) : [];

  const printed = print(source, file, sourceMap !== undefined);
  const compiled = { code: `${printed.code}\n`, warnings, needs, cost };
  if (!sourceMap) return compiled;
  const warn = (message: string): void => void warnings.push(`${source.name}: warning: ${message}`);
  const map = chainedMap(printed.map!, source, file, destination, warn);
  const code = compiled.code + mapComment(sourceMap, map, destination);
  return { ...compiled, code, map: sourceMap === "file" ? map : undefined };
}
