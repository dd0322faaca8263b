// `--shared-runtime`: one file of the runtime for a whole output folder.
import { sharedRuntimeScript, SourceError, type Need } from "@anybigint/transform";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { EXIT, Failure } from "../failure";
import type { Output } from "../files/write";
import type { Plan } from "./plan";

export class SharedRuntime {
  private readonly path: string;

  constructor(name: string, plan: Plan) {
    const refuse = (cause: string): never => {
      throw new Failure(`--shared-runtime ${cause}`, EXIT.usage);
    };
    if (plan.folder === undefined) refuse("needs an output folder: add -o <folder>/");
    this.path = resolve(plan.folder!, name);
    const inside = relative(plan.folder!, this.path);
    if (!inside.endsWith(".js") || inside.startsWith(`..${sep}`) || isAbsolute(inside)) {
      refuse("takes the name of a .js file inside the output folder");
    }
    if ([...plan.compiled.values()].includes(this.path)) {
      refuse(`${name} would be written over a compiled file. Has the folder been compiled before?`);
    }
  }

  specifierFrom(destination: string): string {
    return `./${relative(dirname(destination), this.path).replaceAll(sep, "/")}`.replace(
      /^\.\/(?=\.\.\/)/,
      "",
    );
  }

  output(needs: Need[]): Output {
    try {
      return { path: this.path, text: `${sharedRuntimeScript(needs, this.path)}\n` };
    } catch (error) {
      throw error instanceof SourceError ? new Failure(error.message) : error;
    }
  }
}
