import { vite, type Options, type VitePlugin } from "@anybigint/unplugin";

export type { VitePlugin };

export default function anybigint(options?: Options): VitePlugin {
  return vite(options);
}
