import type { Compiled, State } from "../messages";

/** A worker that is free. One whose answer is no longer wanted finishes first, or is replaced. */
let idle: Worker | undefined;

const PATIENCE_MS = 2000;

/** After `signal`, the promise never settles. */
export function compile(state: State, signal: AbortSignal): Promise<Compiled> {
  const worker = idle ?? new Worker("compiler.js");
  idle = undefined;
  return new Promise((resolve) => {
    let timer: number | undefined;
    const abandon = (): void => {
      timer = window.setTimeout(() => worker.terminate(), PATIENCE_MS);
    };
    function answer(compiled: Compiled): void {
      clearTimeout(timer);
      signal.removeEventListener("abort", abandon);
      if (!signal.aborted) resolve(compiled);
    }
    signal.addEventListener("abort", abandon);
    worker.onmessage = ({ data }: MessageEvent<Compiled>): void => {
      idle?.terminate();
      idle = worker;
      answer(data);
    };
    worker.onerror = ({ message }): void => {
      const cause = message ?? "Is the server still running?";
      answer({ problems: [{ severity: "error", message: `The compiler did not load. ${cause}` }] });
    };
    worker.postMessage(state);
  });
}
