import { parseScript } from "esprima";

export function prepare(source: string): () => unknown {
  return () => parseScript(source, { range: true });
}
