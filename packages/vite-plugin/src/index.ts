import { transformAsync, transformFromAstAsync, type PluginObj } from "@babel/core";
import babelPlugin from "@anybigint/babel-plugin";
import { rules, type Options } from "@anybigint/compiler";
import { loadNarrowed, narrowRequires, resolveNarrowed } from "./required-names";

/** The part of Vite's `Plugin` that is the same in all its versions. */
export interface VitePlugin {
  name: string;
}

interface Context {
  resolve(source: string, importer?: string): Promise<{ id: string } | null>;
}

/** Styles, pages and data, and the bundler's own helpers. */
const NOT_CODE = /\.(css|less|sass|scss|styl|pcss|html|json)$|^\0(rolldown|anybigint)/;

/** Vite 7 leaves a `require` in a file that has neither CommonJS nor module syntax. */
const preferImports: PluginObj = {
  visitor: { Program: ({ node }) => void (node.sourceType = "module") },
};

function createPlugin(options: Options): VitePlugin {
  const runtime = options.runtime ?? rules.defaultRuntime;
  const plugins = [preferImports, [babelPlugin, options]];
  const plugin = {
    name: "anybigint",
    apply: "build",
    // After TypeScript and components have become JavaScript. plugin-legacy and the minifier work
    // on whole chunks, so they come later still.
    enforce: "post",

    resolveId: {
      order: "pre",
      // Dependencies do not declare the runtime, so it is the project's, or else our own.
      async handler(this: Context, source: string) {
        if (source !== runtime) return resolveNarrowed(source);
        return (await this.resolve(source)) ?? this.resolve(source, __filename);
      },
    },

    load: (id: string) => loadNarrowed(id, runtime),

    async transform(code: string, id: string, { ssr }: { ssr?: boolean } = {}) {
      if (ssr || NOT_CODE.test(id)) return null;
      const settings = {
        filename: id.replace(/^\0|\?.*/g, ""),
        babelrc: false,
        configFile: false,
        browserslistConfigFile: false,
        inputSourceMap: false as never,
      };
      const { ast } = (await transformAsync(code, {
        ...settings,
        plugins,
        sourceType: "unambiguous",
        parserOpts: { allowReturnOutsideFunction: true },
        ast: true,
        code: false,
      }))!;
      narrowRequires(ast!, runtime);
      const printing = { ...settings, cloneInputAst: false, compact: false, sourceMaps: true };
      const result = await transformFromAstAsync(ast!, code, printing);
      return { code: result!.code, map: result!.map };
    },
  };
  return plugin;
}

export default function anybigint(options: Options = {}): VitePlugin {
  const config = () => ({ worker: { plugins: () => [createPlugin(options)] } });
  return Object.assign(createPlugin(options), { config });
}
