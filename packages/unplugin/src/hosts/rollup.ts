// Rollup and Rolldown, and the part of Vite's plugin that is theirs.
import type { Printed, SourceMap, Surroundings } from "@anybigint/transform";
import { isRuntime, ownRuntime, runtimeAsShipped } from "../own-runtime";
import { NARROWED, narrowedModule } from "../required-names";
import type { Module, Result, Session } from "../session";
import { missingOnBrowserslist, missingOnEsbuildTarget, type EsbuildTarget } from "../targets";
import { requireVersion } from "../versions";

export interface Context {
  meta: { rollupVersion: string; rolldownVersion?: string; watchMode?: boolean };
  warn(message: string): void;
  resolve(source: string, importer: undefined, options: object): Promise<object | null>;
}

export interface InputOptions {
  plugins?: unknown;
  cwd?: string;
  transform?: { target?: EsbuildTarget };
}

export interface HookOptions {
  ssr?: boolean;
  /** Rolldown's, which leaves types and JSX in the code until the plugins are done. */
  moduleType?: string;
}

/** Styles, pages and data, and the modules that the bundler or this plugin makes. */
const NOT_CODE = /\.(css|less|sass|scss|styl|pcss|html|json)$|^\0(rolldown|anybigint)/;

const NO_MAP: SourceMap = { version: 3, sources: [], names: [], mappings: "" };

function moduleOf(text: string, id: string): Module {
  return { path: id.replace(/^\0|\?.*/g, ""), text };
}

function forHost(result: Result | undefined): Printed | null {
  return result ? { code: result.code, map: result.map } : null;
}

export function compileModule(
  context: Context,
  session: Session,
  surroundings: Surroundings,
  [text, id, { moduleType = "js" } = {}]: [string, string, HookOptions?],
): Printed | null {
  if (NOT_CODE.test(id) || !/^[jt]sx?$/.test(moduleType)) return null;
  const module = moduleOf(text, id);
  const shipped = runtimeAsShipped(module.path);
  if (shipped) return shipped === text ? null : { code: shipped, map: NO_MAP };
  const language = moduleType.startsWith("ts") ? `module.${moduleType}` : "module.js";
  const handling = {
    ...surroundings,
    warn: (message: string) => context.warn(message),
    // Rollup's CommonJS plugin leaves a `require` in a file that had none.
    prefersImports: true,
    narrows: context.meta.rolldownVersion !== undefined,
  };
  return forHost(session.compile({ ...module, language }, handling));
}

/** A plugin has one `transform`, so the shield needs another, which the `options` hook adds. */
export function withShield(
  options: InputOptions,
  session: Session,
  surroundings: () => Surroundings,
): InputOptions {
  const handler = (text: string, id: string): Printed | null =>
    forHost(session.shield(moduleOf(text, id), surroundings()));
  const plugin = { name: "anybigint:shield", transform: { order: "pre", handler } };
  return { ...options, plugins: [plugin, ...[options.plugins].flat()] };
}

/** The hooks that lead to the runtime. */
export function runtimeHooks({ runtime }: Session): object {
  async function handler(this: Context, source: string, _: unknown, { ssr }: HookOptions = {}) {
    if (source.startsWith(NARROWED)) return `\0${source}`;
    if (!isRuntime(source, runtime)) return null;
    const path = ownRuntime(source);
    const own = path && { id: path.replaceAll("\\", "/"), moduleSideEffects: false };
    // On a server the project's would stay external, and may be only a development dependency.
    if (ssr && own) return own;
    // Before Rollup 4, a plugin is asked again unless it says not to.
    return (await this.resolve(source, undefined, { skipSelf: true })) ?? own ?? null;
  }
  const load = (id: string): string | null =>
    id.startsWith(`\0${NARROWED}`) ? narrowedModule(id.slice(1), runtime) : null;
  return { resolveId: { order: "pre", handler }, load };
}

export function rollupHooks(session: Session): object {
  let surroundings: Surroundings;
  return {
    ...runtimeHooks(session),
    options(this: Context, options: InputOptions): InputOptions {
      const { rollupVersion, rolldownVersion } = this.meta;
      if (rolldownVersion) requireVersion("Rolldown", rolldownVersion);
      else requireVersion("Rollup", rollupVersion);
      const cwd = options.cwd ?? process.cwd();
      const missing =
        missingOnEsbuildTarget(options.transform?.target) ?? missingOnBrowserslist(cwd);
      surroundings = { cwd, missing };
      return withShield(options, session, () => surroundings);
    },
    transform: {
      order: "post",
      handler(this: Context, ...args: [string, string, HookOptions?]) {
        return compileModule(this, session, surroundings, args);
      },
    },
  };
}
