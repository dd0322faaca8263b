// The work on one module, which is the same in every bundler.
import { Compiler, Report, type Options } from "@anybigint/compiler";
import {
  compileTree,
  featuresOf,
  isRuntimeText,
  parseLeniently,
  print,
  shield,
  SourceError,
  type Printed,
  type Source,
  type Surroundings,
} from "@anybigint/transform";
import type * as t from "@babel/types";
import { relative } from "node:path";
import { narrowRequires } from "./required-names";

export interface Module {
  /** Absolute, unless the module is virtual. */
  path: string;
  text: string;
  /** A file name whose extension fits the text, if the path's does not. */
  language?: string;
}

export interface Handling extends Surroundings {
  warn(message: string): void;
  /** Load the runtime with `import` in a file that has neither module syntax nor CommonJS. */
  prefersImports?: boolean;
  /** Send each `require` of the runtime to a module with one export. */
  narrows?: boolean;
}

export interface Result extends Printed {
  source: Source;
  file: t.File;
}

/** All that the compiler changes or warns about where the targets lack nothing. */
const MATTERS_NATIVELY = /jsbi|anybigint|\bpow\b/;

function sourceOf({ path, text }: Module, cwd: string): Source {
  return { name: relative(cwd, path), path, text };
}

export class Session {
  readonly compiler: Compiler;
  readonly runtime: string;
  private printed: string | undefined;

  constructor(
    readonly options: Options,
    readonly report: Report | undefined = options.report ? new Report() : undefined,
  ) {
    this.compiler = new Compiler(options);
    this.runtime = this.compiler.options.runtime;
  }

  private mayChange({ text }: Module, surroundings: Surroundings): boolean {
    const { mode, protectOperators } = this.compiler.options;
    if (mode === "literals" || protectOperators || this.report) return true;
    if (Object.values(featuresOf(this.compiler, surroundings)).includes(true)) return true;
    return MATTERS_NATIVELY.test(text) || text.includes(this.runtime);
  }

  /** What comes before other transforms. Undefined if the module stays as it is. */
  shield(module: Module, surroundings: Surroundings): Result | undefined {
    const source = sourceOf(module, surroundings.cwd);
    const file = shield(source, this.compiler, surroundings);
    return file && { ...print(source, file, true), source, file };
  }

  /** Undefined if the module stays as it is. */
  compile(module: Module, handling: Handling): Result | undefined {
    if (isRuntimeText(module.text) || !this.mayChange(module, handling)) return undefined;
    const source = sourceOf(module, handling.cwd);
    try {
      const file = parseLeniently(source, module.language);
      if (handling.prefersImports) file.program.sourceType = "module";
      const surroundings = { ...handling, measures: this.report !== undefined };
      const { changed, warnings, cost } = compileTree(source, file, this.compiler, surroundings);
      for (const warning of warnings) handling.warn(warning);
      if (cost) this.report!.add(module.path, cost);
      if (!changed) return undefined;
      if (handling.narrows) narrowRequires(file, this.runtime);
      return { ...print(source, file, true), source, file };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const remedy = "Compile it first with the anybigint command, which has a larger stack.";
      throw new SourceError(`${source.name}: nested too deeply. ${remedy}`, { cause: error });
    }
  }

  printReport(): void {
    // Vite with plugin-legacy ends two builds, of which one adds nothing.
    const text = this.report?.toString();
    if (text !== this.printed) console.warn((this.printed = text));
  }
}
