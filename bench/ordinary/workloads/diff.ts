import { applyPatch, createPatch, diffWords } from "diff";

export function prepare(before: string): () => unknown {
  const after = before.replace(/\bstate\b/g, "current").replace(/^ *\/\/.*\n/gm, "");
  return () => {
    const patch = createPatch("file.js", before, after);
    return [patch, applyPatch(before, patch), diffWords(before.slice(-2000), after.slice(-2000))];
  };
}
