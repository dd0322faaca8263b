export interface Source {
  /** How messages name it. */
  name: string;
  /** Undefined for standard input. */
  path?: string;
  text: string;
}

/** A fault of the input, whose message names the file, the place and the cause. */
export class SourceError extends Error {}
