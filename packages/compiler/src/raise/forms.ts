// The native syntax that each function of JSBI and of the runtime stands for.
//
//   JSBI.add(a, b)                             a + b
//   JSBI.DataViewGetBigInt64(view, 0, true)    view.getBigInt64(0, true)
import type * as t from "@babel/types";
import * as build from "../ast/build";
import * as rules from "../rules";
import { foldConstant } from "./constants";
import type { Context } from "./context";

export type Library = "jsbi" | "runtime";

type Kind =
  | "binary"
  | "unary"
  /** `typeof a === text` */
  | "typeTest"
  /** The standard global at that path. */
  | "global"
  /** A method of the first argument. */
  | "method"
  /** An operator that throws on bigints. */
  | "refused"
  /** Those two operators, as in `(a * b) % c`. */
  | "fusedLeft"
  /** Those two operators, as in `a ^ (b >> c)`. */
  | "fusedRight"
  /** That operator, as in `BigInt.asUintN(a, b * c)`. */
  | "fusedAsUintN"
  | "identity"
  /** The first argument. The second is a constant. */
  | "firstOfTwo"
  /** The second argument. */
  | "label"
  /** The value that `++` or `--` stores. */
  | "update"
  /** The value that a postfix update gives. */
  | "numeric"
  | "constant";

export type Form = readonly [kind: Kind, text: string];

const ARITY: Record<Kind, number> = {
  binary: 2,
  unary: 1,
  typeTest: 1,
  global: 0,
  method: 4,
  refused: 0,
  fusedLeft: 3,
  fusedRight: 3,
  fusedAsUintN: 3,
  identity: 1,
  firstOfTwo: 2,
  label: 2,
  update: 1,
  numeric: 1,
  constant: 0,
};

function runtimeForms(): Map<string, Form> {
  const forms = new Map(rules.runtimeForms as ReadonlyMap<string, Form>);
  for (const [kind, operators] of [
    ["binary", rules.arithmetic],
    ["unary", rules.unary],
  ] as const) {
    for (const [operator, { any, bigints }] of operators) {
      forms.set(any, [kind, operator]).set(bigints, [kind, operator]);
    }
  }
  for (const [kind, operators] of [
    ["binary", rules.relational],
    ["update", rules.update],
    ["fusedLeft", rules.fusedLeft],
    ["fusedRight", rules.fusedRight],
    ["fusedAsUintN", rules.fusedAsUintN],
  ] as const) {
    for (const [operator, helper] of operators) forms.set(helper, [kind, operator]);
  }
  for (const [path, { helper }] of [...rules.replacedGlobals, ...rules.replacedCalls]) {
    forms.set(helper, ["global", path]);
  }
  // The other helpers that wrap an argument only disguise emulated values.
  for (const { helper } of rules.wrappedArguments.values()) {
    if (!forms.has(helper)) forms.set(helper, ["identity", ""]);
  }
  return forms;
}

export const forms: Record<Library, ReadonlyMap<string, Form>> = {
  jsbi: rules.jsbiForms as ReadonlyMap<string, Form>,
  runtime: runtimeForms(),
};

/** The parameters of a function that does what the form does. */
export function parametersOf([kind]: Form): t.Identifier[] {
  return ["a", "b", "c", "d"].slice(0, ARITY[kind]).map(build.identifier);
}

/** Whether a call with these arguments can become `applyForm` of them. */
export function canInline([kind]: Form, args: readonly t.Node[]): boolean {
  const isSpread = ({ type }: t.Node): boolean => type === "SpreadElement";
  if (kind === "global") return true;
  if (kind === "method") return args.length > 0 && !isSpread(args[0]);
  // An update needs a variable, and a label drops its first argument.
  if (kind === "update" || kind === "numeric" || kind === "constant") return false;
  if (kind === "label" && args[0]?.type !== "Identifier") return false;
  return args.length === ARITY[kind] && !args.some(isSpread);
}

export function applyForm(
  context: Context,
  [kind, text]: Form,
  args: t.Expression[],
): t.Expression {
  const [a, b, c] = args;
  switch (kind) {
    case "binary":
      return build.binary(text, a, b);
    case "unary":
      return build.unary(text as t.UnaryExpression["operator"], a);
    case "typeTest":
      return build.hasType(a, text);
    case "global": {
      const digits = text === "BigInt" && args.length === 1 ? foldConstant(a) : undefined;
      return digits ? context.literal(digits) : build.call(context.global(text), args);
    }
    case "method":
      return build.call(build.member(a, text), args.slice(1));
    case "refused":
      return build.binary(text, context.literal("0"), context.literal("0"));
    case "fusedLeft":
    case "fusedRight": {
      const [first, second] = text.split(" ");
      return kind === "fusedLeft"
        ? build.binary(second, build.binary(first, a, b), c)
        : build.binary(first, a, build.binary(second, b, c));
    }
    case "fusedAsUintN":
      return build.call(context.global("BigInt.asUintN"), [a, build.binary(text, b, c)]);
    case "identity":
    case "firstOfTwo":
      return a;
    case "label":
      return b;
    case "update":
    case "numeric":
      return {
        type: "UpdateExpression",
        operator: text as "++",
        argument: a,
        prefix: kind === "update",
      };
    case "constant":
      return context.literal(text);
  }
}
