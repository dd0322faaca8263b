// Truth tests, in which the emulated zero must count as false although it is an object.
//
//   if (a)    if (zeroToFalse(a))
import type * as t from "@babel/types";
import * as build from "../ast/build";
import type { Context } from "./context";

/** Not `typeof a !== "object"`, which a later transform for symbols would hide from the bundler. */
const CONSTANT_TYPES = ["boolean", "number", "string"];

/** A global may be a constant that the bundler fills in. It can then fold this, but not a call. */
function testGlobal(context: Context, name: t.Expression): t.Expression {
  const isSafe = [
    ...CONSTANT_TYPES.map((type) => build.hasType(name, type)),
    context.callHelper("zeroToFalse", name),
  ];
  return build.logical(
    "&&",
    isSafe.reduce((any, next) => build.logical("||", any, next)),
    name,
  );
}

/** An expression with the right truth, and the value of `code` if that is truthy. */
export function testTruth(context: Context, source: t.Node, code: t.Expression): t.Expression {
  return context.isGlobal(source)
    ? testGlobal(context, code)
    : context.callHelper("zeroToFalse", code);
}
