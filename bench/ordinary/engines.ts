// The engines, and the script that runs a bundle on one.
import { buildSync } from "esbuild";
import { createHash } from "node:crypto";
import { findBinary, getEngine, type EngineName } from "../../test/support/engines";
import { projectFolder } from "./project";

export interface Engine {
  name: EngineName;
  label: string;
  flags: string[];
  /** Whether it compiles hot code, and so needs warming up and varies between processes. */
  hasJit: boolean;
  /** Whether it lacks parts of ES2015's library. Slow polyfills hide some of our cost. */
  needsCoreJs?: boolean;
}

export const ENGINES: Engine[] = [
  { name: "node4", label: "Node 4", flags: [], hasJit: true, needsCoreJs: true },
  { name: "node8", label: "Node 8", flags: [], hasJit: true },
  { name: "hermes", label: "Hermes 0.10", flags: ["-O"], hasJit: false },
  { name: "current", label: `Node ${parseInt(process.versions.node)}`, flags: [], hasJit: true },
];

export function binaryOf({ name, label }: Engine): string {
  const binary = findBinary(name);
  if (!binary) throw new Error(`${label} cannot be installed here, and no stand-in has its speed.`);
  return binary;
}

/** Not the whole of core-js: its RegExp would take over nine tenths of a Markdown parser's time. */
const CORE_JS_PARTS = ["symbol", "object", "array", "map", "set", "typed-array"];

let coreJs: string | undefined;

function polyfillsFor(engine: Engine): string {
  if (!engine.needsCoreJs) return "";
  const contents = CORE_JS_PARTS.map((part) => `require("core-js/es/${part}");`).join("");
  const stdin = { contents, resolveDir: projectFolder };
  coreJs ??= buildSync({ stdin, bundle: true, target: "es5", write: false }).outputFiles[0].text;
  return coreJs;
}

/** Defines `run`, which does the workload once. */
function setUp(bundle: string, input: unknown): string {
  const json = JSON.stringify(JSON.stringify(input ?? null));
  return `${bundle}\nvar run = workload.prepare(JSON.parse(${json}));`;
}

/** A hash of all that the workload returns. */
export function checksum(engine: Engine, bundle: string, input: unknown): string {
  binaryOf(engine);
  const script = `${polyfillsFor(engine)}${setUp(bundle, input)} print(JSON.stringify(run()));`;
  return createHash("sha256")
    .update(getEngine(engine.name).run(script, engine.flags))
    .digest("hex");
}

/** So that a process whose parent was killed does not run for ever. */
const LIFETIME_MILLISECONDS = 600_000;

/** A script that does the workload over and over, and writes one byte after each run. */
export function repeatingScript(engine: Engine, bundle: string, input: unknown): string {
  return `${polyfillsFor(engine)}${setUp(bundle, input)}
    var fs = typeof print === "function" ? null : require("fs"), result;
    for (var end = Date.now() + ${LIFETIME_MILLISECONDS}; Date.now() < end; ) {
      result = run();
      if (fs) fs.writeSync(1, "\\n");
      else print("");
    }`;
}

/** A script that does the workload for three seconds and prints the time. It has no polyfills. */
export function profilingScript(bundle: string, input: unknown): string {
  return `${setUp(bundle, input)}
for (var runs = 0, start = Date.now(); Date.now() - start < 3000; runs++) run();
(typeof print === "function" ? print : console.log)((Date.now() - start) / runs + " ms per run");
`;
}
