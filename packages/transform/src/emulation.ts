// Compiles files as a test run loads them, so that they compute with emulated values although the
// engine has BigInt.
import { Compiler, rules, type Options } from "@anybigint/compiler";
import type { File } from "@babel/types";
import { relative } from "node:path";
import { compileTree } from "./compile";
import { parseLeniently } from "./parse";
import { print } from "./print";
import { shield } from "./shield";
import type { Source } from "./source";
import { chainedMap, mapComment } from "./source-maps";
import { replaceNodes } from "./tree";

export interface LoadedFile {
  path: string;
  text: string;
  /** Whether the host will run it as an ES module. Undefined if the text decides. */
  isModule?: boolean;
}

export function isRuntimeText(text: string): boolean {
  const { first, last } = rules.runtimeMarker;
  return text.startsWith(`//${first}`) && text.endsWith(`//${last}\n`);
}

/** The runtime looks for BigInt once, as it loads. Everything else keeps seeing the engine's. */
function hidingBigInt(runtime: string): string {
  const hide =
    '"use strict"; var _engineBigInt = globalThis.BigInt; globalThis.BigInt = undefined;';
  return `${hide}${runtime}globalThis.BigInt = _engineBigInt;\n`;
}

export class Emulation {
  private readonly compiler: Compiler;

  /** `runtime` is a specifier that every file can load. */
  constructor(
    options: Options,
    runtime: string,
    private readonly cwd: string,
  ) {
    // Node, Jest and this compiler go on using the global BigInt.
    this.compiler = new Compiler({ ...options, mode: "runtime", runtime, globals: false });
  }

  /** For a file that another transform gets first. */
  shield(file: LoadedFile): string {
    const source = this.sourceOf(file);
    const tree = shield(source, this.compiler, { cwd: this.cwd });
    return tree ? this.withMap(source, tree) : file.text;
  }

  /** The code to run, with an inline source map that continues the input's. */
  compile(file: LoadedFile): string {
    if (isRuntimeText(file.text)) return hidingBigInt(file.text);
    const source = this.sourceOf(file);
    const tree = parseLeniently(source);
    if (file.isModule) tree.program.sourceType = "module";
    const { changed, warnings } = compileTree(source, tree, this.compiler, { cwd: this.cwd });
    for (const warning of warnings) process.stderr.write(`anybigint: ${warning}\n`);
    if (this.compiler.options.generatedCode) this.locateGeneratedEntry(tree);
    return changed ? this.withMap(source, tree) : file.text;
  }

  /** The runtime is named by its file, which has no subpaths. */
  private locateGeneratedEntry({ program }: File): void {
    const { runtime } = this.compiler.options;
    replaceNodes(program, (node) => {
      if (node.type !== "StringLiteral" || node.value !== `${runtime}/generated`) return;
      // Node cannot import names from that entry's CommonJS build.
      const folder = runtime.startsWith("file:") ? "esm" : "cjs";
      node.value = runtime.replace(/cjs(.)index\.js$/, `${folder}$1generated.js`);
    });
  }

  private sourceOf({ path, text }: LoadedFile): Source {
    return { name: relative(this.cwd, path), path, text };
  }

  private withMap(source: Source, tree: File): string {
    const { code, map } = print(source, tree, true);
    // Many packages name a map that they do not ship.
    const chained = chainedMap(map!, source, tree, source.path!, () => {});
    return `${code}\n${mapComment("inline", chained, source.path!)}`;
  }
}
