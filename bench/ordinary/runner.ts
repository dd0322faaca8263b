// A process that repeats a workload, and runs only when it is given a turn. It is watched from
// outside, because Hermes reads no input and neither it nor Node 4 can tell its own CPU time.
import { spawn, spawnSync } from "node:child_process";
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export interface Progress {
  runs: number;
  /** The main thread's CPU time on Linux. Elsewhere the length of its turns, which load inflates. */
  milliseconds: number;
}

export interface Runner {
  /** Lets it run for a while. Returns where it stood before, since it takes a moment to stop. */
  takeTurn(milliseconds: number): Promise<Progress>;
  /** Keeps its main thread on one core, where the system has `taskset` and allows that core. */
  pinTo(core: number): void;
  end(): void;
}

const hasCpuClock = existsSync("/proc/self/schedstat");

/** A stopped process would outlive an interrupt, so that has to become an exit. */
const exitOnInterrupt = (): never => process.exit(130);

/** The script writes one byte after each run. */
export function startRunner(binary: string, flags: string[], script: string): Runner {
  const folder = mkdtempSync(join(tmpdir(), "anybigint-"));
  const [program, marks, errors] = ["program.js", "marks", "errors"].map((name) =>
    join(folder, name),
  );
  writeFileSync(program, script);
  const outputs = [openSync(marks, "w"), openSync(errors, "w")];
  const child = spawn(binary, [...flags, program], { stdio: ["ignore", ...outputs] });
  outputs.forEach((output) => closeSync(output));
  child.kill("SIGSTOP");

  let turnsLength = 0;
  const cpuTime = (): number =>
    parseInt(readFileSync(`/proc/${child.pid}/schedstat`, "utf8")) / 1e6;

  function end(): void {
    process.off("exit", end).off("SIGINT", exitOnInterrupt).off("SIGTERM", exitOnInterrupt);
    child.kill("SIGKILL");
    rmSync(folder, { recursive: true });
  }
  process.on("exit", end).on("SIGINT", exitOnInterrupt).on("SIGTERM", exitOnInterrupt);

  async function takeTurn(milliseconds: number): Promise<Progress> {
    const status = child.exitCode ?? child.signalCode;
    if (status !== null) {
      throw new Error(`${binary} ended (${status}):\n${readFileSync(errors, "utf8").slice(-3000)}`);
    }
    const before = {
      runs: statSync(marks).size,
      milliseconds: hasCpuClock ? cpuTime() : turnsLength,
    };
    const start = performance.now();
    child.kill("SIGCONT");
    await sleep(milliseconds);
    child.kill("SIGSTOP");
    turnsLength += performance.now() - start;
    return before;
  }

  const pinTo = (core: number): void =>
    void spawnSync("taskset", ["-pc", `${core}`, `${child.pid}`]);

  return { takeTurn, pinTo, end };
}
