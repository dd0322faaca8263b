// Parsing runs in a thread of its own: it gets a large stack, and the main one can show progress.
import { SourceError, type Source } from "@anybigint/transform";
import { parentPort } from "node:worker_threads";
import { checkFile } from "./check/file";
import { compileFile } from "./compile/file";

const tasks = { check: checkFile, compile: compileFile };

export type Tasks = typeof tasks;
export type Reply<Result> = { result: Result } | { failure: string };

interface Request {
  task: keyof Tasks;
  source: Source;
  settings: never;
}

parentPort!.on("message", ({ task, source, settings }: Request) => {
  try {
    parentPort!.postMessage({ result: tasks[task](source, settings) });
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    parentPort!.postMessage({ failure: error.message });
  }
});
