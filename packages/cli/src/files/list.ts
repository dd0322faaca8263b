import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import picomatch from "picomatch";
import { causeOf, EXIT, Failure } from "../failure";
import { isHtml } from "../pages/scripts";

export interface Input {
  /** How messages name it. */
  name: string;
  /** Absolute. Undefined for standard input. */
  path?: string;
  /** Its path inside the folder that was given. Undefined if it was named itself. */
  inFolder?: string;
}

function isCode(name: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx|(js)?bundle)$/i.test(name) && !/\.d\.[cm]?ts$/i.test(name);
}

function attempt<Result>(name: string, action: () => Result, exitCode?: number): Result {
  try {
    return action();
  } catch (error) {
    throw new Failure(`${name}: ${causeOf(error)}`, exitCode);
  }
}

type Filter = (input: Input) => boolean;

/** Follows links, but not in a circle and not into the folders in `avoided`. */
function* walk(root: string, inner: string, avoided: string[], isKept: Filter): Generator<Input> {
  const folder = join(root, inner);
  const ancestors = [...avoided, realpathSync(folder)];
  for (const entry of attempt(folder, () => readdirSync(folder)).sort()) {
    const name = join(folder, entry);
    const input = { name, path: resolve(name), inFolder: join(inner, entry) };
    if (entry === ".git" || !isKept(input)) continue;
    const stats = attempt(name, () => statSync(name));
    if (stats.isFile()) {
      yield input;
    } else if (stats.isDirectory() && !ancestors.includes(realpathSync(name))) {
      yield* walk(root, input.inFolder, ancestors, isKept);
    }
  }
}

function createFilter(ignored: string[]): Filter {
  const globs = ignored.map((glob) => glob.replace(/\/$/, "")).filter(Boolean);
  const isIgnored = picomatch(globs, { dot: true, windows: process.platform === "win32" });
  return ({ name, inFolder = name }) =>
    ![name, inFolder, basename(name)].some((spelling) => isIgnored(spelling));
}

/** Every file that the arguments name. An output folder inside an input folder is left out. */
export function listInputs(names: string[], ignored: string[], output?: string): Input[] {
  const avoided = output !== undefined && existsSync(output) ? [realpathSync(output)] : [];
  const isKept = createFilter(ignored);
  const inputs = (names.length > 0 ? names : ["-"]).flatMap((name): Input[] => {
    if (name === "-") return [{ name: "<stdin>" }];
    const stats = attempt(name, () => statSync(name), EXIT.usage);
    if (stats.isDirectory()) return [...walk(name, "", avoided, isKept)];
    return [{ name, path: resolve(name) }].filter(isKept);
  });
  return [...new Map(inputs.map((input) => [input.path, input])).values()];
}

/** A file that was named itself is taken whatever its extension. */
export function isSelected(input: Input): boolean {
  return input.inFolder === undefined || isCode(input.name) || isHtml(input.name);
}
