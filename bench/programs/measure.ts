// One program's builds: untouched, lowered over our runtime, and lowered over jsbi.
import type { BuildOptions } from "esbuild";
import { join } from "node:path";
import { toEs5 } from "../support/es5";
import { jsbiFor, withBigInt, withoutBigInt, type Host } from "../support/hosts";
import { bundleWorkload, lowered, timeBuilds, timeInSequence, type Workload } from "../workload";
import { installLibraries } from "./held-out/install";

export interface Program extends Workload {
  /** For the command line. */
  name: string;
}

export interface Ratios {
  /** The lowered build's time over the untouched one's, with BigInt hidden and present. */
  toNative: number[];
  /** For each host, the time over jsbi divided by ours. */
  overJsbi: number[];
}

const RUNTIMES = /jsbi[^\\/]*$/;

async function bundle(program: Program, host: Host, options: BuildOptions): Promise<string> {
  const common = { nodePaths: [installLibraries()], minify: !host.isEs5 };
  const code = await bundleWorkload(program, { ...common, ...options });
  return host.isEs5 ? toEs5(code) : code;
}

async function compareToNative(program: Program): Promise<number[]> {
  const ours = await bundle(program, withBigInt, { ...lowered(), target: "node20" });
  const [native, ...times] = await timeBuilds(program, [
    [withBigInt, await bundle(program, withBigInt, { target: "node20" })],
    [withoutBigInt, ours],
    [withBigInt, ours],
  ]);
  return times.map((time) => time / native);
}

async function compareToJsbi(program: Program, host: Host): Promise<number> {
  const builds = [
    await bundle(program, host, lowered()),
    await bundle(program, host, {
      ...lowered({ runtime: join(__dirname, "jsbi-runtime.ts") }, RUNTIMES),
      alias: { jsbi: jsbiFor(host) },
    }),
  ];
  const [ours, jsbi] = host.hasInput
    ? await timeBuilds(
        program,
        builds.map((code) => [host, code]),
        1,
      )
    : await timeInSequence(program, host, builds);
  return jsbi / ours;
}

export async function measureProgram(
  program: Program,
  hosts: Host[],
  againstNative: boolean,
): Promise<Ratios> {
  const toNative = againstNative ? await compareToNative(program) : [];
  const overJsbi = [];
  for (const host of hosts) overJsbi.push(await compareToJsbi(program, host));
  return { toNative, overJsbi };
}
