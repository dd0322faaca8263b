import type * as t from "@babel/types";
import type { FileSettings, Syntax } from "../settings";
import { Analysis } from "./analysis";
import { resolveBindings } from "./bindings";

export type { Analysis };
export { GUESSED } from "./globals";
export * from "./types";

export function analyse(
  program: t.Program,
  { VISITOR_KEYS: keys }: Syntax,
  filename: string | undefined,
  { isCommonJs, exactCoercion, repairPow }: Partial<FileSettings> = {},
): Analysis {
  const facts = resolveBindings(program, keys, filename, isCommonJs);
  return new Analysis(facts, exactCoercion || facts.definesValueOf, !!repairPow, program, keys);
}
