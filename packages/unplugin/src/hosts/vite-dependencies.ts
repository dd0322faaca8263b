// The development server bundles dependencies in a build of its own, which sees no Vite plugin.
import type { PluginBuild } from "esbuild";
import { Session } from "../session";
import { rejectsBigInt, type EsbuildTarget } from "../targets";
import { setUpEsbuild } from "./esbuild";
import { rollupHooks } from "./rollup";

export interface OptimizeDeps {
  esbuildOptions?: { target?: EsbuildTarget; plugins?: object[] };
  rolldownOptions?: { transform?: { target?: EsbuildTarget }; plugins?: object[] };
}

const VITE_3_DEFAULT = "safari13";

/** The configuration that puts the plugin into that build, if its target lacks BigInt. */
export function dependencyStep(
  { options }: Session,
  { esbuildOptions, rolldownOptions }: OptimizeDeps = {},
  major: number | undefined,
): { optimizeDeps: OptimizeDeps } | undefined {
  const name = "anybigint";
  const session = new Session({ ...options, targets: undefined, report: false });
  if (major && major >= 8) {
    if (!rejectsBigInt(rolldownOptions?.transform?.target)) return undefined;
    return { optimizeDeps: { rolldownOptions: { plugins: [{ name, ...rollupHooks(session) }] } } };
  }
  if (!rejectsBigInt(esbuildOptions?.target ?? (major === 3 && VITE_3_DEFAULT))) return undefined;
  function setup(build: PluginBuild): void {
    // The scan for dependencies gets the same plugins, and must read the files itself.
    const isScan = build.initialOptions.plugins!.some((plugin) => plugin.name === "vite:dep-scan");
    if (!isScan) setUpEsbuild(build, session);
  }
  return { optimizeDeps: { esbuildOptions: { plugins: [{ name, setup }] } } };
}
