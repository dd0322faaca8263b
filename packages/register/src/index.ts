// `node --import anybigint/register`: compiles every file that Node loads.
import Module from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { adaptAssertions } from "./assertions";
import { compileCommonJs, compileModule, type Loaded } from "./compile";

type Compile = (this: Module, text: string, path: string, format?: string) => unknown;
type Load = (url: string, context: object) => Loaded;

/** From Node 22.15. Unlike `register`, it also sees what a required ES module imports. */
const { registerHooks } = Module as { registerHooks?(hooks: object): void };

function hookRequire(): void {
  // Other hooks, such as TypeScript's, have had their turn when this runs.
  const prototype = Module.prototype as unknown as { _compile: Compile };
  const original = prototype._compile;
  prototype._compile = function (text, path, ...rest) {
    const code = compileCommonJs(text, path, rest[0]);
    const isUnseen = !registerHooks && rest[0] !== "commonjs" && /^import .*["']/m.test(text);
    if (isUnseen) {
      const cause = `${path} is an ES module that \`require\` loads`;
      process.emitWarning(`anybigint: ${cause}. Before Node 22.15, its imports are not compiled.`);
    }
    return original.call(this, code, path, ...rest);
  };
}

function hookImport(): void {
  if (!registerHooks) return Module.register(pathToFileURL(join(__dirname, "register-hooks.js")));
  registerHooks({
    load: (url: string, context: object, next: Load) => compileModule(url, next(url, context)),
  });
}

process.setSourceMapsEnabled(true);
hookRequire();
hookImport();
adaptAssertions();
