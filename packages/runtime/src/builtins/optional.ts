// Parts of the runtime that another part uses only if the bundle has them for its own sake.
import { share } from "../integer/shared";
import type { Operand } from "../operators/operand";

/** What a copy of the runtime has shared under this name, if any has. */
export function findShared(name: string): Operand {
  return share(name, () => undefined);
}

/** Lets the members that all typed arrays share work on emulated arrays, if there can be any. */
export function installTypedArrayMembers(): void {
  const install = findShared("installTypedArrayMembers");
  if (install) install();
}
