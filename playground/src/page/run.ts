// Runs a program in a frame of its own, and takes the frame away when time is up.
import type { Ending, Job, RunEvent } from "../messages";

const RUN_SECONDS = 5;
const START_SECONDS = 30;

export interface Result {
  lines: string[];
  ending: Ending;
}

export interface Watcher {
  started(engine: string): void;
  line(text: string): void;
}

/** After `signal`, the watcher hears no more and the promise never settles. */
export function run(job: Job, watcher: Watcher, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve) => {
    const lines: string[] = [];
    const frame = document.createElement("iframe");
    // One for the worker, and one for the frame to report a worker that cannot start.
    const channels = [new MessageChannel(), new MessageChannel()];
    const stopAfter = (seconds: number, text: string): number =>
      window.setTimeout(() => end({ kind: "stopped", text }), seconds * 1000);
    let timer = stopAfter(START_SECONDS, "The sandbox did not start. Is the server still running?");

    function dispose(): void {
      clearTimeout(timer);
      for (const { port1 } of channels) port1.onmessage = null;
      frame.remove();
    }
    function end(ending: Ending): void {
      dispose();
      resolve({ lines, ending });
    }
    function receive({ data: event }: MessageEvent<RunEvent>): void {
      if (event.kind === "line") {
        lines.push(event.text);
        watcher.line(event.text);
      } else if (event.kind === "started") {
        clearTimeout(timer);
        timer = stopAfter(RUN_SECONDS, `Stopped: still running after ${RUN_SECONDS} seconds.`);
        watcher.started(event.engine);
      } else {
        end(event);
      }
    }

    signal.addEventListener("abort", dispose);
    for (const { port1 } of channels) port1.onmessage = receive;
    const ports = channels.map(({ port2 }) => port2);
    frame.sandbox.add("allow-scripts");
    frame.hidden = true;
    frame.src = "sandbox.html";
    frame.onload = (): void => frame.contentWindow!.postMessage(job, "*", ports);
    document.body.append(frame);
  });
}
