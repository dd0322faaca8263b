import type { Operand } from "../operators/operand";

declare const self: Operand, __anybigintGlobal__: Operand;

/** Undefined on a host that hides it, as mini programs do. */
export function globalObject(): Operand {
  if (typeof globalThis === "object" && globalThis) return globalThis;
  if (typeof self === "object" && self) return self;
  // Strict code has no other way without `Function`. Naming `global` has bundlers add a shim.
  const prototype: Operand = Object.prototype;
  Object.defineProperty(prototype, "__anybigintGlobal__", {
    get() {
      return this;
    },
    configurable: true,
  });
  const found = typeof __anybigintGlobal__ === "object" ? __anybigintGlobal__ : undefined;
  delete prototype.__anybigintGlobal__;
  return found;
}
