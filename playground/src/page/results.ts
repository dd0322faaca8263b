// The two runs side by side, and whether they agree.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { FILE_NAME, type Job, type Output, type Place } from "../messages";
import { byId, element, placeButton, type GoTo } from "./dom";
import { run, type Result } from "./run";

type Side = "native" | "emulated";
type Verdict = [state: "same" | "differs" | "unknown" | "busy", text: string];

const SIDES: Side[] = ["native", "emulated"];

export function showVerdict([state, text]: Verdict): void {
  Object.assign(byId("verdict"), { className: state, textContent: text });
}

export function clearResults(): void {
  for (const side of SIDES) {
    byId(side).replaceChildren();
    byId(`${side}-engine`).replaceChildren();
  }
}

function placeInSource({ line, column }: Place, { mappings }: Output): Place | undefined {
  const map = new TraceMap({ version: 3, sources: [FILE_NAME], names: [], mappings });
  const found = originalPositionFor(map, { line, column: column - 1 });
  return found.line === null ? undefined : { line: found.line, column: found.column + 1 };
}

async function runInto(
  side: Side,
  job: Job,
  button: (place: Place) => HTMLElement | undefined,
  signal: AbortSignal,
): Promise<Result> {
  const pane = byId(side);
  const watcher = {
    started: (engine: string) => byId(`${side}-engine`).replaceChildren(engine),
    line: (text: string) => pane.append(element("div", { className: "line" }, text)),
  };
  const result = await run(job, watcher, signal);
  const { ending, lines } = result;
  if (ending.kind === "threw") {
    const place = (ending.place && button(ending.place)) ?? "";
    pane.append(element("div", { className: "error" }, place, `Uncaught ${ending.text}`));
  } else if (ending.kind === "stopped") {
    pane.append(element("div", { className: "warning" }, ending.text));
  } else if (lines.length === 0) {
    pane.append(element("div", { className: "hint" }, "Nothing was printed. Use console.log."));
  }
  return result;
}

function differingLines(a: Result, b: Result): number[] {
  const length = Math.max(a.lines.length, b.lines.length);
  return Array.from({ length }, (_, at) => at).filter((at) => a.lines[at] !== b.lines[at]);
}

/** Errors are compared by type, since the runtime does not copy one engine's messages. */
function compare(a: Result, b: Result): Verdict {
  if ([a, b].some(({ ending }) => ending.kind === "stopped"))
    return ["unknown", "A run was stopped"];
  const differing = differingLines(a, b);
  for (const at of differing) {
    for (const side of SIDES) byId(side).children[at]?.classList.add("differs");
  }
  const { length } = differing;
  if (length > 0) return ["differs", length === 1 ? "1 line differs" : `${length} lines differ`];
  const [first, second] = [a, b].map(({ ending }) =>
    ending.kind === "threw" ? ending.name : null,
  );
  if (first !== second) return ["differs", "The runs end differently"];
  return ["same", first === null ? "Same output" : "Same output, same kind of error"];
}

export async function showResults(
  source: string,
  output: Output,
  goTo: GoTo,
  signal: AbortSignal,
): Promise<void> {
  clearResults();
  // Where every target has BigInt, the output relies on it, and so runs with it.
  byId("emulated-title").textContent = output.missing.bigint ? "Emulated" : "Compiled, with BigInt";
  const button = (place?: Place): HTMLElement | undefined => place && placeButton(place, goTo);
  const { code, missing } = output;
  const [native, emulated] = await Promise.all([
    runInto("native", { code: source }, button, signal),
    runInto("emulated", { code, missing }, (place) => button(placeInSource(place, output)), signal),
  ]);
  showVerdict(compare(native, emulated));
}
