// Measures the digit width and the thresholds in packages/runtime/src/digits/constants.ts.
// Run it on a quiet machine: npx tsx bench/calibrate.ts [--engines a,b]
import { transformSync } from "@babel/core";
import type { BuildOptions } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { inlineConstants, type Constants } from "../packages/runtime/build-steps/constants";
import { removeInvariants } from "../packages/runtime/build-steps/invariants";
import * as constants from "../packages/runtime/src/digits/constants";
import { bundleCallFor, ENGINES } from "./support/hosts";
import { geometricMean, table } from "./support/report";
import { select } from "./support/selection";

const { values: selection } = parseArgs({ options: { engines: { type: "string" } } });
const hosts = select(selection, "engines", ENGINES, ({ name }) => name);

/** Builds the digit code as the package's build does: with its constants' values, and no checks. */
function withConstants(overrides: Constants = {}): BuildOptions {
  const options = {
    presets: ["@babel/preset-typescript"],
    plugins: [inlineConstants(overrides), removeInvariants],
  };
  return {
    plugins: [
      {
        name: "as-shipped",
        setup: (build) =>
          build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
            contents: transformSync(readFileSync(path, "utf8"), { ...options, filename: path })!
              .code!,
          })),
      },
    ],
  };
}

/** The function's results on each host. */
async function measure(
  file: string,
  name: string,
  args: unknown[],
  overrides?: Constants,
): Promise<number[][]> {
  const path = join(__dirname, `arithmetic/${file}.ts`);
  const results = [];
  for (const host of hosts)
    results.push(
      host.run<number[]>(await bundleCallFor(host, path, name, args, withConstants(overrides))),
    );
  return results;
}

function report(title: string, columns: number[], rows: [label: string, ratios: number[]][]): void {
  const cells = rows.map(([label, ratios]) => [label, ...ratios.map((ratio) => ratio.toFixed(2))]);
  console.log(`${title}\n\n${table(["", ...columns.map(String)], cells)}\n`);
}

async function calibrateWidth(): Promise<void> {
  const widths = [22, 23, 24, 25, 26, 28, 30];
  const rows: [string, number[]][] = [];
  for (const size of [256, 2048]) {
    (await measure("widths", "measureWidths", [widths, size])).forEach((times, host) => {
      const current = times[widths.indexOf(constants.BITS)];
      rows.push([`${size} bits, ${hosts[host].label}`, times.map((time) => time / current)]);
    });
  }
  report(
    `BITS = ${constants.BITS}: time of a product at each width, over that at this one`,
    widths,
    rows,
  );
}

async function calibrateCrossover(name: keyof typeof constants, lengths: number[]): Promise<void> {
  const ratios = await measure("crossovers", "measureCrossover", [name, lengths]);
  const means = lengths.map((_, i) => geometricMean(ratios.map((row) => row[i])));
  const best = lengths.find((_, i) => means[i] < 1 && geometricMean(means.slice(i, i + 3)) < 1);
  report(
    `${name} = ${constants[name]}: time over the simpler algorithm's. It pays from ${best ?? "beyond these"}.`,
    lengths,
    ratios.map((row, host) => [hosts[host].label, row]),
  );
}

async function calibrateConversion(): Promise<void> {
  // Past 32 digits, the columns of the direct method are no longer exact.
  const candidates = [8, 12, 16, 24, 32];
  const lengths = [11, 22, 43, 86, 171];
  const times: number[][] = [];
  for (const candidate of candidates) {
    const overrides = { RECURSIVE_CONVERSION_THRESHOLD: candidate };
    times.push(
      (await measure("conversion", "measureConversion", [lengths], overrides)).map(geometricMean),
    );
  }
  const rows = hosts.map(({ label }, host): [string, number[]] => {
    const row = times.map((byHost) => byHost[host]);
    return [label, row.map((time) => time / Math.min(...row))];
  });
  const current = constants.RECURSIVE_CONVERSION_THRESHOLD;
  report(
    `RECURSIVE_CONVERSION_THRESHOLD = ${current}: time with each candidate, over the best`,
    candidates,
    rows,
  );
}

async function calibrate(): Promise<void> {
  await calibrateWidth();
  await calibrateCrossover("KARATSUBA_THRESHOLD", [66, 88, 132, 176, 220, 264, 352, 440, 528]);
  await calibrateCrossover(
    "FFT_THRESHOLD",
    [400, 500, 600, 700, 800, 1000, 1100, 1300, 1600, 2100],
  );
  await calibrateCrossover("RECURSIVE_DIVISION_THRESHOLD", [200, 300, 400, 600, 800, 1200, 1600]);
  await calibrateConversion();
}

void calibrate();
