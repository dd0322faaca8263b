// Builds a workload with and without the plugin, and times the builds against each other.
import { build, type BuildOptions } from "esbuild";
import { join } from "node:path";
import { compileEachFile } from "../test/support/bundle";
import { babel } from "../test/support/compilers";
import { toEs5 } from "./support/es5";
import { bundleCall, bundleCallFor, type Host } from "./support/hosts";
import { geometricMean } from "./support/report";

/** A module whose `run(input)` does one unit of work and returns a checksum. */
export interface Workload {
  label: string;
  file: string;
  input?: string;
}

export function lowered(options: object = {}, skip?: RegExp): BuildOptions {
  return { plugins: [compileEachFile(babel, options, skip)] };
}

export async function bundleWorkload(
  { file }: Workload,
  options: BuildOptions = {},
): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    format: "iife",
    globalName: "workload",
    target: "node8",
    define: { "process.env.NODE_ENV": '"production"' },
    external: ["util", "stream", "crypto", "async_hooks"],
    logLevel: "error",
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** What old Nodes lack besides BigInt, and these workloads use. */
const POLYFILLS = `
  global.globalThis = global;
  global.print = function () {};
  global.TextEncoder = global.TextEncoder || require("util").TextEncoder;
  global.queueMicrotask = global.queueMicrotask || process.nextTick;
  Object.hasOwn = Object.hasOwn || function (object, key) { return {}.hasOwnProperty.call(object, key); };
`;

const DRIVER = join(__dirname, "time-workload.ts");
const ROUNDS = 60;

function requireEqual({ label }: Workload, checksums: string[]): void {
  const different = [...new Set(checksums)];
  if (different.length > 1) throw new Error(`${label}: results differ: ${different.join(" / ")}`);
}

/** Not the minimum, which a brief quiet spell decides, nor the mean, which other load does. */
function lowerQuartile(times: number[]): number {
  return times.toSorted((a, b) => a - b)[times.length >> 2];
}

/**
 * Nanoseconds per run of each build on its host. Each has its own process, because a lowered build
 * may patch built-ins, and several in a row, because a JIT does not compile the same code the same
 * way each time. They take short turns, so that other load on the machine hits all alike.
 * Throws if their checksums differ.
 */
export async function timeBuilds(
  workload: Workload,
  builds: [Host, string][],
  processes: number = 3,
): Promise<number[]> {
  const driver = toEs5(await bundleCall(DRIVER, "serveRounds", [workload.input]));
  const quartiles = builds.map((): number[] => []);
  const checksums: string[] = [];
  for (let go = 0; go < processes; go++) {
    const sessions = builds.map(([host, code]) => host.start(POLYFILLS + code + driver));
    const times = builds.map((): number[] => []);
    try {
      for (const session of sessions) checksums.push(await session.ask<string>());
      for (let round = 0; round < ROUNDS; round++) {
        for (const [index, session] of sessions.entries()) {
          times[index].push(await session.ask<number>());
        }
      }
    } finally {
      sessions.forEach((session) => session.stop());
    }
    times.forEach((each, index) => quartiles[index].push(lowerQuartile(each)));
  }
  requireEqual(workload, checksums);
  return quartiles.map(geometricMean);
}

/** The same, one build after the other, for interpreters that cannot read their input. */
export async function timeInSequence(
  workload: Workload,
  host: Host,
  builds: string[],
): Promise<number[]> {
  const driver = await bundleCallFor(host, DRIVER, "timeAlone", [workload.input]);
  const results = builds.map((code) => host.run<[string, number]>(code + driver));
  requireEqual(
    workload,
    results.map(([checksum]) => checksum),
  );
  return results.map(([, time]) => time);
}
