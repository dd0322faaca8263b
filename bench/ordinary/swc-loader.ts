// A webpack loader that runs the SWC plugin and no other transform.
import { transformSync } from "@swc/core";
import { join } from "node:path";
import { cache } from "../../test/support/paths";

interface LoaderContext {
  resourcePath: string;
  getOptions(): { wasm: string; targets: string };
}

export default function swcLoader(this: LoaderContext, source: string): string {
  const { wasm, targets } = this.getOptions();
  return transformSync(source, {
    filename: this.resourcePath,
    isModule: "unknown",
    swcrc: false,
    inputSourceMap: false,
    jsc: {
      target: "esnext",
      experimental: { plugins: [[wasm, { targets }]], cacheRoot: join(cache, "swc") },
    },
  }).code;
}
