import { Compiler, type Options } from "@anybigint/compiler";
import {
  chainedMap,
  compileTree,
  inlineRuntime,
  isModuleByPackage,
  mapComment,
  print,
  withOwnRequireHidden,
  type Outcome,
  type Source,
} from "@anybigint/transform";
import { parseWithinLimits } from "../syntax";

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

export function compileFile(source: Source, settings: CompileSettings): Compiled {
  const { destination, sourceMap } = settings;
  const file = parseWithinLimits(source);
  const { program } = file;
  if (!settings.inlineRuntime && isModuleByPackage(destination)) program.sourceType = "module";

  const compile = (): Outcome =>
    compileTree(source, file, new Compiler(settings.plugin), { cwd: process.cwd() });
  const { warnings } = settings.inlineRuntime ? withOwnRequireHidden(program, compile) : compile();
  if (settings.inlineRuntime) inlineRuntime(program, source.name);

  const printed = print(source, file, sourceMap !== undefined);
  const code = `${printed.code}\n`;
  if (!sourceMap) return { code, warnings };
  const warn = (message: string): void => void warnings.push(`${source.name}: warning: ${message}`);
  const map = chainedMap(printed.map!, source, file, destination, warn);
  const linked = code + mapComment(sourceMap, map, destination);
  return { code: linked, map: sourceMap === "file" ? map : undefined, warnings };
}
