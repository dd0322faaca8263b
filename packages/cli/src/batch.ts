import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { elapsed, showProgress } from "./console";
import { Failure } from "./failure";
import type { Input } from "./files/list";
import { readSource, type Decoded } from "./files/read";
import { WORKER_LIMITS } from "./limits";
import { isHtml } from "./pages/scripts";
import type { Reply, Tasks } from "./worker";

/** The options that both commands have. */
export interface CommonOptions {
  targets?: string;
  ignore?: string[];
  encoding?: string;
  quiet?: boolean;
}

export interface Batch<Result> {
  results: Map<Input, Result>;
  failures: Map<Input, string>;
  /** How each page was read, for writing it back. */
  pages: Map<Input, Decoded>;
}

function startWorker(): Worker {
  return new Worker(join(__dirname, "worker.js"), { resourceLimits: WORKER_LIMITS });
}

async function ask<Result>(worker: Worker, request: object, name: string): Promise<Result> {
  worker.postMessage(request);
  const [reply]: Reply<Result>[] = await once(worker, "message").catch((error) => {
    if (error.code === "ERR_WORKER_OUT_OF_MEMORY") {
      throw new Failure(`${name}: ran out of memory. Split the bundle.`);
    }
    throw new Error(`${name}: internal error`, { cause: error });
  });
  if ("failure" in reply) throw new Failure(reply.failure);
  return reply.result;
}

/** Runs a task on each input. One bad file does not hide the problems of the next. */
export async function runBatch<Name extends keyof Tasks, Result extends ReturnType<Tasks[Name]>>(
  task: Name,
  inputs: Input[],
  settingsFor: (input: Input) => Parameters<Tasks[Name]>[1],
  { encoding, quiet }: CommonOptions,
): Promise<Batch<Result>> {
  const batch: Batch<Result> = { results: new Map(), failures: new Map(), pages: new Map() };
  let worker = startWorker();
  let current = "";
  const stopProgress = quiet ? undefined : showProgress(() => `${elapsed()} ${current}`);
  try {
    for (const [index, input] of inputs.entries()) {
      const { name, path } = input;
      current = `[${index + 1}/${inputs.length}] ${name}`;
      try {
        const decoded = await readSource(input, encoding);
        if (isHtml(name)) batch.pages.set(input, decoded);
        const source = { name, path, text: decoded.text };
        const request = { task, source, settings: settingsFor(input) };
        batch.results.set(input, await ask<Result>(worker, request, name));
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        batch.failures.set(input, error.message);
        const hasStopped = worker.threadId < 0;
        if (hasStopped) worker = startWorker();
      }
    }
  } finally {
    stopProgress?.();
    await worker.terminate();
  }
  return batch;
}
