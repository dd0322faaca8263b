import { marked } from "marked";

export function prepare(markdown: string): () => unknown {
  // `mangle` would encode mail addresses at random.
  return () => marked(markdown, { mangle: false });
}
