// Runs a built project, and returns what it prints.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findBinary, getEngine } from "../../support/engines";
import { root } from "../../support/paths";
import { REMOVE_BIGINT } from "../../support/realm";
import type { EngineName, Pipeline } from "./case";

const PRINT = `
  global.print = function () {
    process.stdout.write([].map.call(arguments, String).join(" ") + "\\n");
  };
  process.on("unhandledRejection", function (error) { throw error; });
  print(typeof BigInt);`;

const isOldNode = (engine: EngineName) => engine === "node4" || engine === "node8";

/** Says so where a realm stands in for a missing binary. */
export const labelOf = (engine: EngineName) =>
  isOldNode(engine) ? getEngine(engine).label : engine;

export function run(folder: string, { tool, start }: Partial<Pipeline>, engine: EngineName) {
  const binary = isOldNode(engine) ? findBinary(engine) : undefined;
  const removal = binary || engine === "native" ? "" : REMOVE_BIGINT;
  writeFileSync(join(folder, "prelude.js"), removal + PRINT);
  writeFileSync(
    join(folder, "start.js"),
    `require("./prelude.js");\n${start ?? 'require("./out/main.js");'}`,
  );
  const args = tool === "jest" ? [join(root, "node_modules/jest/bin/jest.js"), "-i"] : ["start.js"];
  const options = { cwd: folder, encoding: "utf8", timeout: 120_000 } as const;
  const { status, stdout, stderr } = spawnSync(binary ?? process.execPath, args, options);
  if (status !== 0)
    throw new Error(`The program failed on ${engine}:\n${stdout}${stderr.slice(-3000)}`);
  const [bigint, ...lines] = stdout.trimEnd().split("\n");
  expect(bigint).toBe(engine === "native" ? "function" : "undefined");
  return lines.join("\n");
}
