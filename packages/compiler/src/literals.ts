// `mode: "literals"`: for hosts that have BigInt, but whose parser rejects `1n`.
import type * as t from "@babel/types";
import * as build from "./ast/build";
import { isTypeOnly, visitChildren } from "./ast/children";
import { bigIntValue } from "./ast/inspect";
import { resolveBindings } from "./infer/bindings";
import { declaredNames, globalReference } from "./names";
import type { FileSettings } from "./settings";

/** Returns whether the file had any. */
export function rewriteLiterals(program: t.Program, settings: FileSettings): boolean {
  const keys = settings.types.VISITOR_KEYS;
  let declared: Set<string> | undefined;
  let changed = false;

  function construct(node: t.BigIntLiteral): t.Expression {
    declared ??= declaredNames(resolveBindings(program, keys, settings.filename));
    if (declared.has("BigInt") && declared.has("globalThis")) {
      const cause = "This file declares both `BigInt` and `globalThis`";
      throw settings.error(node, `${cause}, so the literal cannot be built. Rename one of them.`);
    }
    const value = bigIntValue(node);
    const isSafe = value <= Number.MAX_SAFE_INTEGER;
    const argument = isSafe ? build.number(Number(value)) : build.string(String(value));
    return build.call(globalReference(declared, "BigInt"), [argument]);
  }

  function visit(node: t.Node): t.Node | void {
    if (node.type === "BigIntLiteral") {
      changed = true;
      return build.inPlaceOf(node, construct(node));
    }
    if (isTypeOnly(node)) return;
    const property = node as Partial<t.ObjectProperty>;
    if (property.key?.type === "BigIntLiteral" && !property.computed) {
      changed = true;
      property.key = build.inPlaceOf(property.key, build.string(String(bigIntValue(property.key))));
    }
    visitChildren(node, keys, visit);
  }

  visit(program);
  return changed;
}
