import { defaultRuntime } from "./rules";

export type Mode = "auto" | "runtime" | "native" | "literals";

/** A browserslist query, or the oldest version of each engine. */
export type Targets = string | string[] | Record<string, string | number | boolean | string[]>;

export interface Options {
  /** What to do with bigints. The default, `"auto"`, decides by the targets. */
  mode?: Mode;
  /** The engines that the output must run on. The default is Babel's own targets. */
  targets?: Targets;
  /** The module specifier that output imports. */
  runtime?: string;
  /** Package names or globs: files known to be free of bigints, which lowering leaves alone. */
  exclude?: string[];
  /** Also guard Number-only arithmetic against objects whose `valueOf` returns a bigint. */
  exactCoercion?: boolean;
  /** Whether `BigInt` and its arrays become globals. By default, where code may compute their names. */
  globals?: "auto" | boolean;
  /** Whether source given to `Function` and `eval` is lowered too, at run time. */
  generatedCode?: boolean;
  /** Whether `Math.pow` on two bigints computes the power, for code in which a tool rewrote `**`. */
  repairPow?: boolean;
  /** Whether a later pass rewrites `**` or `++`. Detected by default. */
  protectOperators?: boolean;
  /** Whether to print what each package costs. */
  report?: boolean;
  /** Whether to print warnings. */
  warnings?: boolean;
}

export type ResolvedOptions = Options & Required<Omit<Options, "targets" | "protectOperators">>;

interface Check {
  expected: string;
  accepts(value: unknown): boolean;
}

const MODES: unknown[] = ["auto", "runtime", "native", "literals"];

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
const flag: Check = { expected: "true or false", accepts: (value) => typeof value === "boolean" };

const CHECKS: Record<keyof Options, Check> = {
  mode: {
    expected: '"auto", "runtime", "native" or "literals"',
    accepts: (value) => MODES.includes(value),
  },
  targets: {
    expected: "a browserslist query or an object of engine versions",
    accepts: (value) =>
      Array.isArray(value)
        ? value.every(isText)
        : isText(value) || (typeof value === "object" && value !== null),
  },
  runtime: { expected: "a module specifier", accepts: isText },
  exclude: {
    expected: 'an array of package names or globs, none starting with "!"',
    accepts: (value) =>
      Array.isArray(value) && value.every((item) => isText(item) && !item.startsWith("!")),
  },
  exactCoercion: flag,
  globals: {
    expected: '"auto", true or false',
    accepts: (value) => value === "auto" || flag.accepts(value),
  },
  generatedCode: flag,
  repairPow: flag,
  protectOperators: flag,
  report: flag,
  warnings: flag,
};

/** JSON, or what JSON would lose. */
function show(value: unknown): string {
  if (value instanceof RegExp || typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return `[${value.map(show).join(",")}]`;
  return JSON.stringify(value) ?? typeof value;
}

export function invalidOption(name: string, expected: string, value: unknown): Error {
  return new Error(`anybigint: option "${name}" must be ${expected}, got ${show(value)}`);
}

/** Validates the user's options and fills in the defaults. */
export function resolveOptions(given: Options): ResolvedOptions {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(CHECKS, name)) {
      const valid = Object.keys(CHECKS).join(", ");
      throw new Error(`anybigint: unknown option "${name}". Valid options: ${valid}`);
    }
    const check = CHECKS[name as keyof Options];
    if (!check.accepts(value)) throw invalidOption(name, check.expected, value);
  }
  return {
    mode: "auto",
    runtime: defaultRuntime,
    exclude: [],
    exactCoercion: false,
    globals: "auto",
    generatedCode: false,
    repairPow: false,
    report: false,
    warnings: true,
    ...Object.fromEntries(entries),
  };
}
