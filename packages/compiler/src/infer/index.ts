import type * as t from "@babel/types";
import type { Syntax } from "../settings";
import { Analysis } from "./analysis";
import { resolveBindings } from "./bindings";

export type { Analysis };
export { GUESSED } from "./globals";
export * from "./types";

export function analyse(
  program: t.Program,
  types: Syntax,
  filename: string | undefined,
  isCommonJs = false,
): Analysis {
  return new Analysis(resolveBindings(program, types.VISITOR_KEYS, filename, isCommonJs));
}
