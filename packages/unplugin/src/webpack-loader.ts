import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import { REPORT, type LoaderOptions, type Reporting } from "./hosts/webpack";
import { runtimeAsShipped } from "./own-runtime";
import { Session, type Result } from "./session";

interface Loader {
  resourcePath: string;
  rootContext: string;
  sourceMap?: boolean;
  loaders: { path: string }[];
  _module?: { type: string };
  _compiler?: Reporting & { root?: Reporting };
  getOptions(): LoaderOptions;
  cacheable(flag: boolean): void;
  emitWarning(warning: Error): void;
  callback(error: null, content: Buffer | string, map?: unknown, meta?: unknown): void;
}

/** They check the types of the text that they get, and refuse to rewrite `**` on a bigint. */
const TYPE_CHECKER = /[/\\](ts-loader|@ngtools)[/\\]/;

const sessions = new WeakMap<LoaderOptions, Session>();

function run(loader: Loader, text: string): Result | undefined {
  const settings = loader.getOptions();
  const report = (loader._compiler?.root ?? loader._compiler)?.[REPORT];
  if (!sessions.has(settings)) sessions.set(settings, new Session(settings.options, report));
  const session = sessions.get(settings)!;
  const module = { path: loader.resourcePath, text };
  const surroundings = { cwd: loader.rootContext, missing: settings.missing };
  if (settings.stage === "shield") {
    const isChecked = loader.loaders.some(({ path }) => TYPE_CHECKER.test(path));
    return isChecked ? undefined : session.shield(module, surroundings);
  }
  // A module from the cache would be missing from the report.
  if (report) loader.cacheable(false);
  return session.compile(
    { ...module, language: "module.js" },
    {
      ...surroundings,
      warn: (message) => loader.emitWarning(Object.assign(new Error(message), { stack: "" })),
      prefersImports: loader._module?.type === "javascript/esm",
    },
  );
}

function webpackLoader(this: Loader, content: Buffer, map?: SourceMapInput, meta?: unknown): void {
  const isCode = this._module?.type.startsWith("javascript/") ?? true;
  const shipped = isCode && runtimeAsShipped(this.resourcePath);
  if (shipped) return this.callback(null, shipped);
  const result = isCode && run(this, content.toString().replace(/^\uFEFF/, ""));
  if (!result) return this.callback(null, content, map, meta);
  if (!this.sourceMap) return this.callback(null, result.code);
  const chained = map ? { ...remapping([result.map!, map], () => null) } : result.map;
  this.callback(null, result.code, chained);
}

// Assets pass through, and must stay bytes.
export default Object.assign(webpackLoader, { raw: true });
