// Replaces `Function` and its kin, so that aliases, subclasses and `.constructor` all reach ours.
import type { Method } from "../../runtime/src/builtins/define";
import { globalObject } from "../../runtime/src/builtins/global-object";
import { disguise } from "../../runtime/src/builtins/patch";
import { define } from "./define";
import { lowerFunction } from "./lower";

type Constructor = FunctionConstructor;

const OTHER_KINDS = ["function*", "async function", "async function*"];

function wrap(Original: Constructor, keyword: string, Plain: Constructor): Constructor {
  function construct(this: unknown, ...values: unknown[]): unknown {
    const parts = values.map((value) => `${value}`);
    const lowered = lowerFunction(keyword, parts, () => Original(...parts));
    const made = lowered ? Plain(lowered.code)() : Original(...parts);
    const prototype = typeof this === "object" && this && Object.getPrototypeOf(this);
    if (Object.prototype.isPrototypeOf.call(Original.prototype, prototype))
      Object.setPrototypeOf(made, prototype);
    // Libraries copy a function through its source, which then must not need our variables.
    if (lowered && made.toString === Plain.prototype.toString)
      define(made, "toString", () => lowered.source);
    return made;
  }
  construct.prototype = Original.prototype;
  Object.defineProperty(Original.prototype, "constructor", { value: construct });
  return disguise(construct, Original as Method) as Constructor;
}

/** Undefined where the engine has no such functions, or forbids generated code. */
function constructorOf(keyword: string, Plain: Constructor): Constructor | undefined {
  try {
    return Plain(`return ${keyword} () {}`)().constructor;
  } catch {
    return undefined;
  }
}

/** Returns the new `Function`. */
export function wrapConstructors(): Constructor {
  const Plain = Function.prototype.constructor as Constructor;
  const others = OTHER_KINDS.map((keyword) => constructorOf(keyword, Plain));
  const wrapper = wrap(Plain, "function", Plain);
  others.forEach((Original, index) => {
    if (Original && Original !== Plain) wrap(Original, OTHER_KINDS[index], Plain);
  });
  define(globalObject() ?? Plain("return this")(), "Function", wrapper);
  return wrapper;
}
