import { ALL_MISSING, type Features } from "@anybigint/compiler";
import type { Surroundings } from "@anybigint/transform";
import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import type { Session } from "../session";
import { missingOnEsbuildTarget, rejectsBigInt, type EsbuildTarget } from "../targets";
import { requireVersion } from "../versions";
import { compileModule, runtimeHooks, withShield } from "./rollup";
import type { Context, HookOptions, InputOptions } from "./rollup";
import { dependencyStep, type OptimizeDeps } from "./vite-dependencies";
import { isLegacyOutput, LegacyBuild, type OutputOptions } from "./vite-legacy";

interface Config {
  root?: string;
  command?: string;
  build?: {
    target?: EsbuildTarget;
    ssr?: unknown;
    watch?: unknown;
    rollupOptions?: { output?: OutputOptions | OutputOptions[] };
  };
  esbuild?: { target?: EsbuildTarget } | false;
  oxc?: { target?: EsbuildTarget } | false;
  optimizeDeps?: OptimizeDeps;
  worker?: { plugins?: unknown };
}

type ViteContext = Context & { environment?: { config: Config } };

/** Vite tells a plugin its version only from 7 on. Before, it is the one that the command finds. */
function findVersion(root: string): string | undefined {
  for (const from of [process.argv[1], join(root, "package.json")]) {
    try {
      const entry = createRequire(realpathSync(from)).resolve("vite");
      const manifest = entry.replace(/(^.*[/\\]vite[/\\]).*/, "$1package.json");
      return JSON.parse(readFileSync(manifest, "utf8")).version;
    } catch {
      continue;
    }
  }
  return undefined;
}

/** What the main build and those of its workers share. */
class ViteBuild {
  config: Config = {};
  /** Vite's default target says nothing of the user's engines. */
  hasOwnTarget = false;

  get cwd(): string {
    return process.cwd();
  }

  get outputs(): OutputOptions[] {
    return [this.config.build?.rollupOptions?.output ?? []].flat();
  }

  /** What the engines lack that may run any of the client's code. */
  get missingOnClient(): Features | undefined {
    if (!this.hasOwnTarget || this.outputs.some(isLegacyOutput)) return undefined;
    return missingOnEsbuildTarget(this.config.build?.target);
  }

  /** What plugin-legacy's modern chunks lack, if they can go without lowering. */
  get missingOnModern(): Features | undefined {
    const { outputs, config } = this;
    const hasBoth = outputs.some(isLegacyOutput) && !outputs.every(isLegacyOutput);
    const missing = missingOnEsbuildTarget(config.build?.target);
    // A watching Rolldown prepares all its outputs at once, so a module's would be unknown.
    return hasBoth && !config.build?.watch && !missing?.bigint ? missing : undefined;
  }
}

function buildHooks(session: Session, build: ViteBuild, legacy?: LegacyBuild): object {
  const onClient = (): Surroundings => ({ cwd: build.cwd, missing: build.missingOnClient });
  return {
    ...runtimeHooks(session),
    // After TypeScript and components have become JavaScript. plugin-legacy and the minifier work
    // on whole chunks, so they come later still.
    enforce: "post",

    options(options: InputOptions): InputOptions | null {
      const { command, esbuild, oxc } = build.config;
      const rewritesEarly = [esbuild, oxc].some((tool) => tool && rejectsBigInt(tool.target));
      if (command !== "build" || !rewritesEarly) return null;
      return withShield(options, session, onClient);
    },

    transform(this: ViteContext, ...args: [string, string, HookOptions?]) {
      if (build.config.command !== "build") return null;
      if (args[2]?.ssr) {
        const { target } = (this.environment?.config ?? build.config).build!;
        const onServer = { cwd: build.cwd, missing: ALL_MISSING };
        return rejectsBigInt(target) ? compileModule(this, session, onServer, args) : null;
      }
      if (legacy?.sparesModules) return legacy.compileModern(this, args);
      return compileModule(this, session, onClient(), args);
    },
  };
}

export function viteHooks(session: Session): object {
  const build = new ViteBuild();
  const legacy = new LegacyBuild(session, build);
  // plugin-legacy gives legacy and modern pages the same workers.
  const workerPlugins = (): object[] => [{ name: "anybigint", ...buildHooks(session, build) }];
  return {
    ...buildHooks(session, build, legacy),
    ...legacy.hooks(),

    config(this: { meta?: { viteVersion?: string } } | undefined, config: Config) {
      const version = this?.meta?.viteVersion ?? findVersion(resolve(config.root ?? "."));
      if (version) requireVersion("Vite", version);
      const major = version ? parseInt(version) : undefined;
      build.hasOwnTarget = config.build?.target !== undefined;
      const worker = major && major < 5 ? {} : { worker: { plugins: workerPlugins } };
      return { ...worker, ...dependencyStep(session, config.optimizeDeps, major) };
    },

    configResolved(config: Config): void {
      build.config = config;
      // Before Vite 5 this is a list, which Vite 3 reads before it calls `config`.
      if (Array.isArray(config.worker?.plugins)) config.worker.plugins.push(...workerPlugins());
    },
  };
}
