import { join } from "node:path";
import { writeWhole } from "./write-whole";

const PLUGIN_TYPES = {
  esbuild: "EsbuildPlugin",
  rolldown: "RollupPlugin",
  rollup: "RollupPlugin",
  rspack: "WebpackPlugin",
  vite: "VitePlugin",
  webpack: "WebpackPlugin",
};

/** Writes the bundler plugin's entry for each host, beside unplugin.js, which they share. */
export function writeHostEntries(folder: string): void {
  for (const [host, type] of Object.entries(PLUGIN_TYPES)) {
    writeWhole(
      join(folder, `${host}.js`),
      `const { ${host} } = require("./unplugin.js");
module.exports = (options) => ${host}(options);
module.exports.default = module.exports;
`,
    );
    const types = `Mode, Options, Targets, ${type}`;
    writeWhole(
      join(folder, `${host}.d.ts`),
      `import type { ${types} } from "./unplugin.js";
declare function anybigint(options?: Options): ${type};
declare namespace anybigint {
  export { anybigint as default };
  export type { ${types} };
}
export = anybigint;
`,
    );
  }
}
