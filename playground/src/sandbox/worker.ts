// Runs one program, and reports what it prints and how it ends.
import { FILE_NAME, type Ending, type Job, type Place, type RunEvent } from "../messages";
import { describeEngine, findBigIntLiteral, removeFeatures, watchGeneratedCode } from "./engine";
import { link, LinkError } from "./link";
import { createShow, type Show } from "./show";
import { trackTimers } from "./timers";

const MAX_LINES = 1000;
const MAX_CHARACTERS = 200_000;

type Send = (event: RunEvent) => void;

function placeOf(error: Error): Place | undefined {
  if (error instanceof LinkError) return error.place;
  const [, line, column] = new RegExp(`${FILE_NAME}:(\\d+):(\\d+)`).exec(error.stack ?? "") ?? [];
  return line ? { line: +line, column: +column } : undefined;
}

function threw(error: unknown, show: Show): Ending {
  const text = show(error).slice(0, MAX_CHARACTERS);
  if (!(error instanceof Error)) return { kind: "threw", name: text, text };
  // The engine names a module by its address, which here is its whole text.
  const short = text.replace(/'data:text\/javascript,\S*'/, "of the library");
  return { kind: "threw", name: String(error.name), text: short, place: placeOf(error) };
}

function captureConsole(show: Show, send: Send): void {
  let [lines, characters] = [0, 0];
  function log(...values: unknown[]): void {
    const text = values.map(show).join(" ");
    lines++;
    characters += text.length;
    if (lines <= MAX_LINES && characters <= MAX_CHARACTERS) return send({ kind: "line", text });
    const limit = lines > MAX_LINES ? `${MAX_LINES} lines` : `${MAX_CHARACTERS} characters`;
    send({ kind: "stopped", text: `Stopped: the output is over ${limit}.` });
  }
  const assert = (holds: unknown, ...values: unknown[]): void => {
    if (!holds) log("Assertion failed", ...values);
  };
  Object.assign(console, { assert });
  for (const name of ["log", "info", "warn", "error", "debug", "dir", "table"] as const) {
    console[name] = log;
  }
}

async function run({ code, missing }: Job, send: Send): Promise<void> {
  const stopIfEmulated = (cause: string): void => {
    if (missing?.bigint) send({ kind: "stopped", text: `Stopped: ${cause}.` });
  };
  function refuseLiterals(text: string): void {
    const literal = missing?.bigint && findBigIntLiteral(text);
    if (literal) stopIfEmulated(`${literal} is a SyntaxError on an engine without BigInt`);
  }
  const show = createShow(() => stopIfEmulated("a native bigint got into this run"));
  const fail = (error: unknown): void => send(threw(error, show));

  if (missing) removeFeatures(missing);
  watchGeneratedCode(refuseLiterals);
  captureConsole(show, send);
  const timersDone = trackTimers();
  addEventListener(
    "error",
    (event) => (event.preventDefault(), fail(event.error ?? event.message)),
  );
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));

  send({ kind: "started", engine: describeEngine() });
  try {
    refuseLiterals(code);
    await import(link(code));
    await timersDone();
    send({ kind: "finished" });
  } catch (error) {
    fail(error);
  }
}

function start({ data, ports: [port] }: MessageEvent<Job>): void {
  let hasEnded = false;
  void run(data, (event) => {
    if (!hasEnded) port.postMessage(event);
    hasEnded ||= event.kind !== "started" && event.kind !== "line";
  });
}

addEventListener("message", start, { once: true });
