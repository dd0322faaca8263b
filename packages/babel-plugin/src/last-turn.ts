// Babel gives no plugin the last turn, but `manipulateOptions` sees the lists of plugins before
// they run. Plugins of our own are put in there, each where it has to run.
import { copyTree } from "@anybigint/compiler";
import type { BabelFile, NodePath, PluginPass, types as t } from "@babel/core";
import { markDeclarations } from "./declarations";
import { passesOf, type Host, type LoadedPlugin } from "./host";
import { keepCalleesInPlace } from "./suspended-calls";

/** These put the file into a function, after which no import can be added to it. */
const WRAPS_MODULES = /^transform-modules-(amd|umd|systemjs)$/;

function load(host: Host, hooks: object): LoadedPlugin {
  const { loadOptionsSync } = host as unknown as {
    loadOptionsSync(options: object): { plugins: LoadedPlugin[] };
  };
  const plugins = [() => ({ name: "anybigint/step", ...hooks })];
  const isolated = { configFile: false, babelrc: false, browserslistConfigFile: false };
  return loadOptionsSync({ plugins, ...isolated }).plugins[0];
}

/** Returns whether there is a plugin of that name. */
function insertBefore(name: RegExp, passes: LoadedPlugin[][], plugin: LoadedPlugin): boolean {
  const isNamed = ({ key }: LoadedPlugin): boolean => name.test(String(key));
  const plugins = passes.find((pass) => pass.some(isNamed));
  plugins?.splice(plugins.findIndex(isNamed), 0, plugin);
  return !!plugins;
}

/** For the plugins that follow. A copy shares no nodes, and has no stale paths in Babel's caches. */
export function renew({ ast: { program }, path, scope }: BabelFile, types: typeof t): void {
  program.body = copyTree(program, types.VISITOR_KEYS).body;
  // `scope.push` remembers the declaration that it adds to, and that one has left the tree.
  for (const key of Object.keys(path.data ?? {}))
    if (key.startsWith("declaration:")) path.setData(key, undefined);
  scope.crawl();
}

/** Returns a `manipulateOptions` hook that sees to it that each file's `pending` work runs last. */
export function createLastTurn(
  host: Host,
  pending: WeakMap<BabelFile, () => void>,
): (options: object) => void {
  function post(file: BabelFile): void {
    if (!pending.has(file)) return;
    pending.get(file)!();
    // The caller's traversal then starts from a new root, and so finds the scopes anew.
    if (file.opts.ast) file.ast.program = copyTree(file.ast.program, host.types.VISITOR_KEYS);
  }

  function exit(_: NodePath, { file }: PluginPass): void {
    if (!pending.has(file)) return;
    pending.get(file)!();
    renew(file, host.types);
  }

  let added:
    Record<"first" | "beforeGenerators" | "beforeWrapping" | "last", LoadedPlugin> | undefined;
  return (options) => {
    added ??= {
      first: load(host, { visitor: markDeclarations(host.types) }),
      beforeGenerators: load(host, { visitor: keepCalleesInPlace(host.types, pending) }),
      beforeWrapping: load(host, { visitor: { Program: { exit } } }),
      last: load(host, { post }),
    };
    const passes = passesOf(options);
    if (passes[0].includes(added.first)) return;
    passes[0].unshift(added.first);
    insertBefore(/^transform-regenerator$/, passes, added.beforeGenerators);
    if (!insertBefore(WRAPS_MODULES, passes, added.beforeWrapping)) passes.at(-1)!.push(added.last);
  };
}
