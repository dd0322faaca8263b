// A method's name does not prove what it belongs to, so a mention never changes the call. It only
// has the runtime teach the built-in method of that name about emulated values.
//
//   list.includes(x)      installArraySearch(); list.includes(x)
//   list.includes("a")    unchanged
import type * as t from "@babel/types";
import { mayBeBigInt } from "../infer";
import * as rules from "../rules";
import type { Context } from "./context";

export function install(context: Context, rule: rules.Installer | undefined): void {
  if (rule && context.settings.features[rule.feature ?? "bigint"]) context.install(rule.install);
}

function needsInstaller(
  context: Context,
  when: rules.Mention,
  args: readonly t.Node[] | undefined,
): boolean {
  switch (when) {
    case "always":
      return true;
    case "detached":
      return !args;
    case "argument":
      return !args || context.meets("bigint", args[0]);
    case "calledWithArgument":
      return !!args && context.meets("bigint", args[0]);
    case "predicate":
      return !args || (args.length > 0 && mayBeBigInt(context.analysis.resultOf(args[0])));
  }
}

/** `args` are the arguments, as written, where the property is called on the spot. */
export function installForProperty(
  context: Context,
  name: string | undefined,
  args?: readonly t.Node[],
): void {
  const rule = rules.installedByProperty.get(name ?? "");
  if (rule && needsInstaller(context, rule.when, args)) install(context, rule);
}

/** For `object.name.call(...)` and its kin, whose arguments may be anything. */
export function installForBorrowed(context: Context, name: string | undefined): void {
  install(context, rules.installedByProperty.get(name ?? ""));
}
