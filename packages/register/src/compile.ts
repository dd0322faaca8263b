import { rules, type Options } from "@anybigint/compiler";
import { Emulation } from "@anybigint/transform";
import { fileURLToPath, pathToFileURL } from "node:url";

export interface Loaded {
  format?: string | null;
  source?: string | ArrayBuffer | NodeJS.TypedArray | null;
}

function readOptions(): Options {
  try {
    return JSON.parse(process.env.ANYBIGINT_OPTIONS || "{}");
  } catch (cause) {
    throw new Error(`anybigint: ANYBIGINT_OPTIONS is not JSON: ${(cause as Error).message}`, {
      cause,
    });
  }
}

/** Modules and CommonJS files share this one copy. */
export const runtimePath: string = require.resolve(rules.defaultRuntime);
const forRequire = new Emulation(readOptions(), runtimePath, process.cwd());
const forImport = new Emulation(readOptions(), pathToFileURL(runtimePath).href, process.cwd());

let isCompiling = false;

/** The compiler's own dependencies may load more files as it works. */
function unlessCompiling(text: string, compile: () => string): string {
  if (isCompiling) return text;
  isCompiling = true;
  try {
    return compile();
  } finally {
    isCompiling = false;
  }
}

export function compileCommonJs(text: string, path: string, format: string | undefined): string {
  const isModule = format?.startsWith("module");
  const emulation = isModule ? forImport : forRequire;
  return unlessCompiling(text, () => emulation.compile({ path, text, isModule }));
}

/** A CommonJS file comes here too, but is compiled when Node hands it to `require`'s loader. */
export function compileModule(url: string, loaded: Loaded): Loaded {
  const { format, source } = loaded;
  if (!source || !/^(file|data):/.test(url)) return loaded;
  const isModule = !!format?.startsWith("module");
  if (!isModule) return loaded;
  const text = typeof source === "string" ? source : new TextDecoder().decode(source);
  const path = url.startsWith("file:") ? fileURLToPath(url) : "data.js";
  return {
    ...loaded,
    source: unlessCompiling(text, () => forImport.compile({ path, text, isModule })),
  };
}
