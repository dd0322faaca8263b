// The frame gives the worker an origin of its own and no network. The worker keeps a loop off the page.
import type { Ending, Job } from "../messages";
import { setDefaultPolicy } from "./trusted-types";

declare const WORKER_SOURCE: string;

function start({ data, ports }: MessageEvent<Job>): void {
  const worker = new Worker(URL.createObjectURL(new Blob([WORKER_SOURCE])));
  const [events, failures] = ports;
  worker.onerror = ({ message }): void =>
    failures.postMessage({
      kind: "stopped",
      text: `The worker failed: ${message}`,
    } satisfies Ending);
  worker.postMessage(data, [events]);
}

// Outside a sandboxed frame, the program would share the page's origin.
if (origin === "null") {
  setDefaultPolicy({ createScriptURL: (url) => url });
  addEventListener("message", start, { once: true });
}
