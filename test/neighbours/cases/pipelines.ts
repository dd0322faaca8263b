import type { Pipeline } from "../harness/case";

export const presetEnv = (options = {}) => ["@babel/preset-env", { targets: "ie 11", ...options }];

const react = ["@babel/preset-react", { runtime: "automatic" }];

/** Babel with these plugins, and the presets of an application. */
export function babelWith(plugins: unknown[], presets: unknown[] = [react]): Pipeline {
  return {
    name: "Babel",
    babel: { plugins, presets: [presetEnv({ modules: false }), ...presets] },
  };
}

/** SWC with these of its own transforms. */
export function swcWith(transform: object): Pipeline {
  return {
    name: "SWC",
    swc: { jsc: { transform: { react: { runtime: "automatic" }, ...transform } } },
  };
}

/** SWC with another Wasm plugin, which it takes seconds to compile. */
export function wasmPlugin(name: string, options = {}): Pipeline {
  return { name: "SWC", swc: { ...swcWith({}).swc, plugins: [[name, options]] }, slow: true };
}
