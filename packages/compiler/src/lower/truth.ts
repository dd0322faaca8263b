// Truth tests, in which the emulated zero must count as false although it is an object.
//
//   if (a)      if (a && a !== ZERO)
//   a || b      (a !== ZERO && a) || b
//   f() && b    (_t0 = f()) && _t0 !== ZERO ? b : _t0
//
// Code that runs once calls `zeroToFalse` instead, which is shorter.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import type { Context, Use } from "./context";
import type { Operand } from "./guards";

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

type Tested = Omit<Operand, "types">;

/** The mention that evaluates the operand, and one that reads it again. */
function twice(context: Context, { code, repeatable }: Tested): t.Expression[] {
  if (repeatable) return [code, code];
  const temporary = context.frame.temporary();
  return [build.assign(temporary, code), temporary];
}

/** An expression with the operand's truth. As a fallback's left side, also with its truthy value. */
export function testTruth(context: Context, operand: Tested, use: Use): t.Expression {
  if (operand.isGlobal) return testGlobal(context, operand.code);
  if (!context.frame.isHot) return context.callHelper("zeroToFalse", operand.code);
  const [first, again] = twice(context, operand);
  const isNotZero = (value: t.Expression): t.Expression =>
    build.binary("!==", value, context.helper("ZERO"));
  // Old V8 is slow to compare a boolean with an object, so the comparison comes last if it can.
  return use === "fallback"
    ? build.logical("&&", isNotZero(first), again)
    : build.logical("&&", first, isNotZero(again));
}

/** `left && right` where a falsy `left` is the result, so the emulated zero must come through. */
export function keepFalsyLeft(context: Context, left: Tested, right: t.Expression): t.Expression {
  const value = left.repeatable || left.isGlobal ? left.code : context.frame.temporary();
  const isStored = value !== left.code && !context.frame.isHot;
  const tested = isStored ? { ...left, code: build.assign(value, left.code) } : left;
  return build.conditional(testTruth(context, tested, "test"), right, value);
}
