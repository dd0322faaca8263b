// The runtime's entry `/generated`, which output imports under the option `generatedCode`.
import * as runtime from "../../runtime/src";
import { globalObject } from "../../runtime/src/builtins/global-object";
import { wrapConstructors } from "./constructors";
import { define } from "./define";
import { HELPERS_KEY, lowerScript } from "./lower";

const isEmulated = typeof runtime.literal(0) === "object";
// MuJS refuses the bare name, and some hosts have no `eval`.
const root = isEmulated ? globalObject() : undefined;
const engineEval: (source: unknown) => unknown = root?.eval;
let isInstalled = false;
let evaluations = 0;
let depth = 0;

/** Has `Function` and the constructors of other kinds of function lower their source. */
export function installGeneratedCode(): void {
  if (!isEmulated || isInstalled) return;
  isInstalled = true;
  // Another copy of this entry, perhaps of another version, may have come first.
  const current = Function.prototype.constructor as { [HELPERS_KEY]?: object };
  const others = current[HELPERS_KEY];
  const helpers = { ...runtime, installGeneratedCode, lowerEval, indirectEval, ...others };
  define(others ? current : wrapConstructors(), HELPERS_KEY, helpers);
}

/** The argument for a direct `eval`, which has to stay where it is to see the variables there. */
export function lowerEval<Source>(source: Source): Source | string {
  if (!isEmulated || typeof source !== "string") return source;
  installGeneratedCode();
  return lowerScript(source, `e${evaluations++}`).code;
}

function globalEval(source: unknown): unknown {
  if (typeof source !== "string") return engineEval(source);
  installGeneratedCode();
  const { code, variables } = lowerScript(source, `g${depth}`);
  // A `var` leaves an existing property as it is, so these stay out of `for...in`.
  for (const name of variables) if (!(name in root)) define(root, name, undefined);
  depth++;
  try {
    return engineEval(code);
  } finally {
    depth--;
  }
}

/** For `eval` as a value, which runs its source in the global scope. Any other value stays. */
export function indirectEval<Value>(value: Value): Value {
  return !!engineEval && value === engineEval ? (globalEval as Value) : value;
}
