// An operator's result, cut to a fixed width.
//
//   BigInt.asUintN(64, a * b)    MUL_UINTN(64, a, b)
//
// V8 keeps 64-bit arithmetic in registers only where it sees the built-in called. So in a loop:
//
//   BigInt.asIntN(64, x << 1n)   typeof (_t0 = …) === "bigint" ? _BigInt.asIntN(64, _t0) : asIntN(64, _t0)
import type * as t from "@babel/types";
import * as build from "../ast/build";
import * as rules from "../rules";
import { bigIntsToCheck, pairOperands } from "./binary";
import type { Context } from "./context";
import { asBigIntOperation } from "./fusion";
import { guard, type Operand } from "./guards";

const REGISTER_BITS = 64;

function lowerPair(context: Context, { left, right }: t.BinaryExpression): Operand[] {
  const types = context.typeOf(left);
  return pairOperands(context, { types, code: context.lower(left) }, left, right, "value");
}

/** Undefined for any other call. `method` is the helper that replaces the call. */
export function lowerWrappedOperation(
  context: Context,
  method: string,
  args: readonly t.Node[],
): t.Expression | undefined {
  if ((method !== "asIntN" && method !== "asUintN") || args.length !== 2) return undefined;
  const [bits, inner] = [args[0], asBigIntOperation(context, args[1])];
  if (!inner || bits.type !== "NumericLiteral" || !Number.isSafeInteger(bits.value))
    return undefined;
  const fused = method === "asUintN" ? rules.fusedAsUintN.get(inner.operator) : undefined;
  const { frame } = context;
  if (frame.loopDepth === 0 || !frame.isHot || bits.value > REGISTER_BITS) {
    if (!fused) return undefined;
    return context.callHelper(fused, bits, context.lower(inner.left), context.lower(inner.right));
  }

  frame.hasMetBigInt = true;
  const types = context.typeOf(inner);
  const operands = fused
    ? lowerPair(context, inner)
    : [{ types, code: context.lower(inner), repeatable: false }];
  const native = ([a, b]: t.Expression[]): t.Expression =>
    build.call(build.member(context.helper("BigInt"), method), [
      bits,
      fused ? build.binary(inner.operator, a, b) : a,
    ]);
  return guard(context, "bigint", operands, bigIntsToCheck(operands), native, (values) =>
    context.callHelper(fused ?? method, bits, ...values),
  );
}
