// plugin-legacy makes two outputs of one build. Where the modern one has BigInt, only the legacy
// one is lowered. Rolldown transforms the modules anew for each output, so they are lowered or not
// as they come. Rollup transforms them once, so there the finished chunks are lowered.
import { createExclusion, type Features } from "@anybigint/compiler";
import type { Printed } from "@anybigint/transform";
import { Session } from "../session";
import { SystemChunks, type Chunk, type Emitter } from "../system-chunks";
import { compileModule, type Context, type HookOptions } from "./rollup";

export interface OutputOptions {
  format?: string;
  entryFileNames?: unknown;
}

interface Build {
  cwd: string;
  missingOnModern: Features | undefined;
}

/** plugin-legacy marks its output only in the file names: a pattern, or a function of its own. */
export function isLegacyOutput({ entryFileNames }: OutputOptions): boolean {
  return String(entryFileNames).includes("-legacy");
}

export class LegacyBuild {
  /** Whether the modules that are being transformed stay native. */
  sparesModules = false;
  private nextOutputIsLegacy = false;
  private chunks: SystemChunks | undefined;
  private readonly modern: Session;

  constructor(
    private readonly session: Session,
    private readonly build: Build,
  ) {
    // The `targets` option describes the legacy engines.
    this.modern = new Session({ ...session.options, targets: undefined, report: false });
  }

  compileModern(context: Context, args: [string, string, HookOptions?]): Printed | null {
    const { cwd, missingOnModern: missing } = this.build;
    const compiled = compileModule(context, this.modern, { cwd, missing }, args);
    if (context.meta.rolldownVersion) return compiled;
    // Lowering a module alone gives its cost, its warnings and its errors their place.
    if (this.session.report || this.session.options.exclude?.length) {
      compileModule(context, this.session, { cwd }, args);
    }
    return compiled;
  }

  hooks(): object {
    const { session, build } = this;
    const renderChunk = (
      context: Context,
      ...[code, chunk, output, meta]: [string, Chunk, OutputOptions, { chunks: object }]
    ): Promise<Printed> | null => {
      if (!this.sparesModules || !isLegacyOutput(output)) return null;
      if (output.format !== "system") {
        throw new Error('anybigint: cannot lower only these chunks. Set `mode: "runtime"`.');
      }
      const isExcluded = createExclusion(session.compiler.options.exclude);
      this.chunks ??= new SystemChunks(session, build.cwd, Object.keys(meta.chunks), isExcluded);
      return this.chunks.lower(code, chunk, (message) => context.warn(message));
    };
    const emitRuntime = (emitter: Emitter): void => this.chunks?.emitRuntime(emitter);

    return {
      outputOptions: (output: OutputOptions): void => {
        this.nextOutputIsLegacy = isLegacyOutput(output);
      },
      buildStart: (): void => {
        const isAutomatic = session.compiler.options.mode === "auto";
        this.sparesModules = isAutomatic && !!build.missingOnModern && !this.nextOutputIsLegacy;
      },
      renderStart: (): void => (this.chunks = undefined),
      renderChunk: {
        order: "pre",
        handler(this: Context, ...args: [string, Chunk, OutputOptions, { chunks: object }]) {
          return renderChunk(this, ...args);
        },
      },
      generateBundle: {
        // plugin-legacy deletes the assets that it finds in its output.
        order: "post",
        handler(this: Emitter): void {
          emitRuntime(this);
        },
      },
    };
  }
}
