// Leads the globals that raised code names past the file's own variables of the same name.
//
//   (BigInt) => JSBI.BigInt(x)    (BigInt) => 0n.constructor(x)
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { visitChildren } from "../ast/children";
import { globalReference } from "../names";
import { forEachNode } from "../nodes";
import { GLOBAL, type Context } from "./context";
import { referenceOf } from "./variables";

export function unshadowGlobals(context: Context, program: t.Program): void {
  const declared = new Set<string>();
  forEachNode(program, context.keys, (node) => {
    if (node.type === "Identifier" && referenceOf(node)) declared.add(node.name);
  });

  function reach(name: string): t.Expression {
    // Some engines have BigInt but no `globalThis`. Lowering, though, needs to see the name.
    if (context.settings.features.bigint) return globalReference(declared, name);
    if (name === "BigInt") return build.member(context.literal("0"), "constructor");
    if (name === "Number") return build.member(build.number(0), "constructor");
    return globalReference(declared, name);
  }
  function visit(node: t.Node): t.Node | void {
    if (node.type !== "Identifier") return visitChildren(node, context.keys, visit);
    return GLOBAL in node && declared.has(node.name)
      ? build.inPlaceOf(node, reach(node.name))
      : node;
  }
  visit(program);
}
