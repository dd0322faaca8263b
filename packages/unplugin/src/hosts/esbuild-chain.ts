// esbuild gives a file to one plugin only. So the plugins that are listed after ours get a `build`
// whose `onLoad` passes their results on to us, and we load from the disk only what they leave.
import type { BuildOptions, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from "esbuild";

interface Chain {
  later: Plugin[];
  pass(args: OnLoadArgs, loaded: OnLoadResult): OnLoadResult;
  finish(): void;
}

/** One plugin object may serve several builds, at once and with or without ours. */
const chains = new WeakMap<BuildOptions, Chain>();
const wrapped = new WeakSet<Plugin>();

function wrap(plugin: Plugin): void {
  const { setup } = plugin;
  wrapped.add(plugin);
  plugin.setup = async (build) => {
    const chain = chains.get(build.initialOptions);
    if (!chain?.later.includes(plugin)) return setup.call(plugin, build);
    const onLoad: PluginBuild["onLoad"] = (options, load) =>
      build.onLoad(options, async (args) => {
        const loaded = await load(args);
        return loaded && chain.pass(args, loaded);
      });
    await setup.call(plugin, { ...build, onLoad });
    if (plugin === chain.later.at(-1)) chain.finish();
  };
}

/** `finish` is called once all plugins have registered their hooks. */
export function followLaterPlugins(build: PluginBuild, hooks: Omit<Chain, "later">): void {
  const plugins = build.initialOptions.plugins ?? [];
  const own = plugins.findIndex(({ name }) => name === "anybigint");
  const later = own < 0 ? [] : plugins.slice(own + 1).filter((plugin) => !Object.isFrozen(plugin));
  if (later.length === 0) return hooks.finish();
  chains.set(build.initialOptions, { ...hooks, later });
  later.filter((plugin) => !wrapped.has(plugin)).forEach(wrap);
}
