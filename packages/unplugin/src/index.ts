// One factory for all bundlers. The build makes an entry of each export.
import type { Options } from "@anybigint/compiler";
import { createUnplugin, type UnpluginOptions } from "unplugin";
import { setUpEsbuild } from "./hosts/esbuild";
import { rollupHooks } from "./hosts/rollup";
import { viteHooks } from "./hosts/vite";
import { applyToWebpack } from "./hosts/webpack";
import { Session } from "./session";

export type { Mode, Options, Targets } from "@anybigint/compiler";

// The parts of each host's type that are the same in all its versions.
export interface VitePlugin {
  name: string;
}
export type RollupPlugin = VitePlugin;
export interface EsbuildPlugin {
  name: string;
  setup(build: object): void | Promise<void>;
}
export interface WebpackPlugin {
  apply(compiler: object): void;
}

// unplugin's common `transform` is of no use here: under webpack it drops our map unless an earlier
// loader gave one, and under esbuild it reads other plugins' virtual modules from the disk.
const plugins = createUnplugin<Options | undefined, false>((options = {}, { framework }) => {
  const session = new Session(options);
  const plugin: UnpluginOptions = { name: "anybigint", buildEnd: () => session.printReport() };
  switch (framework) {
    case "vite":
      return { ...plugin, vite: viteHooks(session) };
    case "esbuild":
      return { ...plugin, esbuild: { setup: (build) => setUpEsbuild(build as never, session) } };
    case "webpack":
    case "rspack":
      return { ...plugin, [framework]: (compiler: never) => applyToWebpack(compiler, session) };
    default:
      return { ...plugin, [framework]: rollupHooks(session) };
  }
});

export const esbuild = plugins.esbuild as (options?: Options) => EsbuildPlugin;
export const rolldown = plugins.rolldown as (options?: Options) => RollupPlugin;
export const rollup = plugins.rollup as (options?: Options) => RollupPlugin;
export const rspack = plugins.rspack as (options?: Options) => WebpackPlugin;
export const vite = plugins.vite as (options?: Options) => VitePlugin;
export const webpack = plugins.webpack as (options?: Options) => WebpackPlugin;
