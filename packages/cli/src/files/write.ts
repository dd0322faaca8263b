import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { causeOf, EXIT, Failure } from "../failure";

export interface Output {
  path: string;
  /** Without it, the original is copied. */
  text?: string | Buffer;
  /** The file that it comes from, whose permissions it keeps. */
  original?: string;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Writes beside the destination, and returns the step that puts the file in place. */
function stage({ path, text, original }: Output, leftovers: string[]): () => void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new Error("a folder has that name");
  // A rename would replace a device or a pipe.
  if (existing && !existing.isFile()) {
    return () => fs.writeFileSync(path, text ?? fs.readFileSync(original!));
  }
  const destination = existing ? fs.realpathSync(path) : path;
  const createdFolder = fs.mkdirSync(dirname(destination), { recursive: true });
  const temporary = join(dirname(destination), `.anybigint-${process.pid}-${leftovers.length}`);
  leftovers.push(createdFolder ?? temporary);
  if (text === undefined) {
    fs.copyFileSync(original!, temporary);
  } else {
    const executable = original === undefined ? 0 : fs.statSync(original).mode & 0o111;
    fs.writeFileSync(temporary, text, { mode: existing?.mode ?? 0o666 | executable });
  }
  return () => fs.renameSync(temporary, destination);
}

function writing<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const isFileInPath = ["ENOTDIR", "EEXIST"].includes((error as { code: string }).code);
    const cause = isFileInPath ? `the path to ${basename(path)} leads through a file` : undefined;
    throw new Failure(`${path}: cannot write it: ${cause ?? causeOf(error)}`, EXIT.output);
  }
}

/** Nothing is put in place until every file has been written in full. */
export function writeAll(outputs: Output[]): void {
  // With a listener, a signal waits until this synchronous work is over.
  for (const signal of SIGNALS) process.once(signal, () => process.kill(process.pid, signal));
  const leftovers: string[] = [];
  let steps: (() => void)[];
  try {
    steps = outputs.map((output) => writing(output.path, () => stage(output, leftovers)));
  } catch (error) {
    for (const path of leftovers) fs.rmSync(path, { recursive: true, force: true });
    throw error;
  }
  steps.forEach((step, index) => writing(outputs[index].path, step));
}
