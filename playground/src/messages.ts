// What the page, the compiler's worker and the sandbox say to each other.
import type { Features, Options } from "@anybigint/compiler";

export const FILE_NAME = "input.mjs";

/** Both count from 1. */
export interface Place {
  line: number;
  column: number;
}

export interface State {
  code: string;
  options: Options;
}

export interface Problem {
  severity: "error" | "warning";
  message: string;
  place?: Place;
}

export interface Job {
  code: string;
  /** What the engine is to lack. Without it, the engine stays as it is. */
  missing?: Features;
}

export interface Output extends Required<Job> {
  /** Those of a source map from the output to the input. */
  mappings: string;
}

export interface Compiled {
  problems: Problem[];
  /** Absent after an error. */
  output?: Output;
}

export type Ending =
  | { kind: "finished" }
  | { kind: "threw"; name: string; text: string; place?: Place }
  | { kind: "stopped"; text: string };

export type RunEvent =
  /** `engine` is what the worker found on looking at itself, just before the program. */
  { kind: "started"; engine: string } | { kind: "line"; text: string } | Ending;
