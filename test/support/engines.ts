import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { cache } from "./paths";
import { REMOVE_BIGINT } from "./realm";

export const NODE_VERSIONS = {
  node8: "8.17.0",
  node4: "4.9.1",
  "node0.12": "0.12.18",
  node10: "10.24.1",
};
/** 0.10 has no BigInt, and 0.12.0 has a faulty one. */
export const HERMES_VERSIONS = { hermes: "0.10.0", "hermes0.12": "0.12.0" };
export const DEBIAN_ENGINES = { duktape: "duk", mujs: "mujs" };
export const enginesFolder = join(cache, "engines");

export type EngineName =
  | keyof typeof NODE_VERSIONS
  | keyof typeof HERMES_VERSIONS
  | keyof typeof DEBIAN_ENGINES
  | "current";

export interface Engine {
  /** Says so when this is a stand-in. */
  label: string;
  /** Runs a self-contained script, in which `print(text)` writes a line. Returns the output. */
  run(script: string, flags?: string[]): string;
}

export function findOnPath(command: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, command)).find((path) => existsSync(path));
}

const HERMES_BINARIES: Partial<Record<NodeJS.Platform, string>> = {
  linux: process.arch === "x64" ? "linux64-bin/hermes" : undefined,
  darwin: "osx-bin/hermes",
  win32: "win64-bin/hermes.exe",
};

/** The engine's binary, if it is installed. */
export function findBinary(name: EngineName): string | undefined {
  if (name === "current") return process.execPath;
  if (name in DEBIAN_ENGINES)
    return findOnPath(DEBIAN_ENGINES[name as keyof typeof DEBIAN_ENGINES]);
  const binary = name in HERMES_VERSIONS ? HERMES_BINARIES[process.platform] : "bin/node";
  const path = binary && join(enginesFolder, "node_modules", name, binary);
  return path && existsSync(path) ? path : undefined;
}

const NODE_PRINT = "global.print = function (text) { console.log(text); };";

type Outcome = SpawnSyncReturns<string>;

function spawnScript(binary: string, flags: string[], script: string): Outcome {
  const folder = mkdtempSync(join(tmpdir(), "anybigint-"));
  try {
    const file = join(folder, "program.js");
    writeFileSync(file, script);
    return spawnSync(binary, [...flags, file], { encoding: "utf8", maxBuffer: 1 << 28 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function failure(binary: string, outcome: Outcome): Error {
  const cause = outcome.error ?? outcome.signal ?? `exit code ${outcome.status}`;
  return new Error(`${binary}: ${cause}\n${outcome.stderr?.slice(-3000)}`);
}

function runFile(binary: string, flags: string[], script: string): string {
  const outcome = spawnScript(binary, flags, script);
  if (outcome.status !== 0) throw failure(binary, outcome);
  return outcome.stdout;
}

const LAST_LINE = "anybigint: the script ran to its end";

/** Hermes 0.10 may crash as it exits, so a last line and a silent stderr stand for its status. */
function runOnHermes(binary: string, flags: string[], script: string): string {
  const outcome = spawnScript(binary, ["-w", ...flags], `${script}\n;print("${LAST_LINE}");`);
  if (outcome.stderr || !outcome.stdout?.includes(LAST_LINE)) throw failure(binary, outcome);
  return outcome.stdout.replace(new RegExp(`${LAST_LINE}\\r?\\n`), "");
}

/**
 * The real engine. Where its binary cannot be had, current Node stands in, without BigInt if the
 * engine has none. Under CI that is an error, since a pass would claim an engine that never ran.
 */
export function getEngine(name: EngineName): Engine {
  const binary = findBinary(name);
  if (binary) {
    const run = name in HERMES_VERSIONS ? runOnHermes : runFile;
    const prelude = name in DEBIAN_ENGINES || name in HERMES_VERSIONS ? "" : NODE_PRINT;
    return { label: name, run: (script, flags = []) => run(binary, flags, prelude + script) };
  }
  if (process.env.CI) {
    throw new Error(
      `${name} is not installed, and under CI nothing stands in for it. ` +
        "`npx tsx test/support/install-engines.ts` installs the engines.",
    );
  }
  const hasBigInt = name === "node10" || name === "hermes0.12";
  const prelude = NODE_PRINT + (hasBigInt ? "" : REMOVE_BIGINT);
  return {
    label: `${name} (not installed: a realm ${hasBigInt ? "with" : "without"} BigInt stands in)`,
    run: (script, flags = []) => runFile(process.execPath, flags, prelude + script),
  };
}
