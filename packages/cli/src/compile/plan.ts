// Where each input goes.
import { statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { EXIT, Failure } from "../failure";
import { isSelected, type Input } from "../files/list";

export interface Plan {
  /** Absolute destinations. Standard output has none. */
  compiled: Map<Input, string | undefined>;
  copied: Map<Input, string>;
  /** Absolute. Undefined where one file goes to a file or to standard output. */
  folder?: string;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return /[/\\]$/.test(path);
  }
}

function usage(message: string): Failure {
  return new Failure(message, EXIT.usage);
}

function planFolder(inputs: Input[], folder: string): Plan {
  const plan: Plan = { compiled: new Map(), copied: new Map(), folder: resolve(folder) };
  const code = new Set(inputs.filter((input) => isSelected(input)).map(({ path }) => path));
  const inputPaths = new Set(inputs.map(({ path }) => path));
  const taken = new Map<string, string>();
  for (const input of inputs) {
    const { name, path, inFolder } = input;
    if (path === undefined) throw usage("standard input has no name, so -o must name a file");
    // The map of a compiled file no longer fits it.
    if (path.endsWith(".map") && code.has(path.slice(0, -".map".length))) continue;
    const shown = join(folder, inFolder ?? basename(path));
    const destination = resolve(shown);
    const rival = taken.get(destination);
    if (rival) throw usage(`${rival} and ${name} would both be written to ${shown}`);
    if (destination !== path && inputPaths.has(destination)) {
      throw usage(`${name} would be written over another input, ${shown}`);
    }
    taken.set(destination, name);
    if (code.has(path)) plan.compiled.set(input, destination);
    else if (destination !== path) plan.copied.set(input, destination);
  }
  return plan;
}

/** One file goes to a file or to standard output. Anything else goes to a folder. */
export function planOutputs(names: string[], inputs: Input[], out: string | undefined): Plan {
  if (!inputs.some((input) => isSelected(input))) {
    throw usage(`no code to compile in ${names.join(", ")}`);
  }
  const isSingle = names.length <= 1 && inputs[0].inFolder === undefined;
  if (out !== undefined && (!isSingle || isFolder(out))) return planFolder(inputs, out);
  if (!isSingle) throw usage("a folder or several files need an output folder: add -o <folder>");
  return { compiled: new Map([[inputs[0], out && resolve(out)]]), copied: new Map() };
}
