import { isEmulated } from "../operators/classify";
import { NativeBigInt } from "../operators/native";
import type { Operand } from "../operators/operand";
import type { Method } from "./define";
import { globalObject } from "./global-object";
import type { Packed } from "./pack/format";
import { pack } from "./pack/pack";
import { unpack } from "./pack/unpack";
import { patch } from "./patch";

/** The packed form, if there is one and it holds a bigint. In JSON, user text has its quotes escaped. */
function packedWithBigInt(value: unknown): Packed | undefined {
  try {
    const packed = pack(value);
    return /\["bigint","/.test(JSON.stringify(packed)) ? packed : undefined;
  } catch {
    return undefined;
  }
}

function cloningBigInts(clone: Method): Method {
  return function (value: Operand, options: Operand): Operand {
    if (isEmulated(value)) return value;
    try {
      return clone.apply(this, arguments as Operand);
    } catch (error) {
      // An emulated value refuses to be copied, so only a failure can have met one.
      const packed = !options?.transfer?.length && packedWithBigInt(value);
      if (packed) return unpack(packed);
      throw error;
    }
  };
}

/** An engine without BigInt has `structuredClone` from a polyfill, if at all. */
export function installStructuredClone(): void {
  const root = !NativeBigInt && globalObject();
  if (root) patch(root, "structuredClone", cloningBigInts);
}
