// The engine's own `BigInt.asUintN`. V8 7.0 and older keep the high digits of some values, and
// QuickJS and Rhino have left a negative value negative.
import { NativeBigInt } from "../operators/native";
import { define } from "./define";

/** Mends `BigInt.asUintN` for the whole realm, if it has one of the known faults. */
export function installAsUintN(): void {
  const Native = NativeBigInt;
  if (
    !Native ||
    (!Native.asUintN(1, Native(1) << Native(64)) && Native.asUintN(64, Native(-1)) > 0)
  ) {
    return;
  }
  define(Native, "asUintN", function asUintN(bits: number, value: bigint) {
    const signed = Native.asIntN(bits, value);
    return signed < 0 ? signed + (Native(1) << Native(Math.floor(bits))) : signed;
  });
}

/** The engine's BigInt function, with a right `asUintN`. */
export const MendedBigInt: BigIntConstructor | undefined = /*#__PURE__*/ (() => {
  installAsUintN();
  return NativeBigInt;
})();
