// docs/cli.md states the first two.

export const MAX_MEBIBYTES = 16;
/** Levels of the syntax tree. Each `+` of a chain and each `else if` is one. */
export const MAX_DEPTH = 5000;

export const WORKER_LIMITS = {
  // Babel recurses, and Node's default stack ends at a few hundred levels.
  stackSizeMb: 64,
  maxOldGenerationSizeMb: 8192,
  // The default spends much time in copying a tree that all survives.
  maxYoungGenerationSizeMb: 192,
};
