// The results of one half as Markdown.
import { geometricMean, table } from "../support/report";
import type { Build } from "./builds";
import type { Engine } from "./engines";
import type { Half, Library } from "./libraries";

export interface Result {
  library: Library;
  untouched: Build;
  lowered: Build;
  /** Lowered over untouched time, for each engine. */
  ratios: number[];
}

const TITLES: Record<Half, string> = {
  tuning: "Libraries that the compiler is tuned on",
  "held-out": "Libraries that it is never tuned on",
};

/** Lowering only adds work, so a ratio below this is noise or an accident of the engine. */
const SUSPICIOUS = 0.95;

const formatRatio = (ratio: number): string => `${ratio.toFixed(ratio >= 10 ? 1 : 2)}×`;
const formatCell = (ratio: number): string =>
  formatRatio(ratio) + (ratio < SUSPICIOUS ? " (!)" : "");
const formatBytes = (bytes: number): string => bytes.toLocaleString("en-US");

function sizeCells(results: Result[]): string[] {
  const [before, after] = (["untouched", "lowered"] as const).map((build) =>
    results.reduce((sum, result) => sum + result[build].libraryBytes, 0),
  );
  return [`${(after / before).toFixed(3)}×`, formatBytes(before), formatBytes(after)];
}

export function reportHalf(half: Half, engines: Engine[], results: Result[]): string {
  const columns = engines.map((_, index) => results.map(({ ratios }) => ratios[index]));
  const worstSize = Math.max(
    ...results.map(({ lowered, untouched }) => lowered.libraryBytes / untouched.libraryBytes),
  );
  const rows = [
    ...results.map((result) => [
      result.library.label,
      ...result.ratios.map(formatCell),
      ...sizeCells([result]),
      formatBytes(result.lowered.runtimeBytes),
    ]),
    [
      "**geometric mean; total size**",
      ...columns.map(geometricMean).map(formatRatio),
      ...sizeCells(results),
      "",
    ],
    [
      "**worst**",
      ...columns.map((column) => formatRatio(Math.max(...column))),
      `${worstSize.toFixed(3)}×`,
      "",
      "",
      "",
    ],
  ];
  const header = [
    "library",
    ...engines.map(({ label }) => label),
    "size",
    "untouched bytes",
    "lowered bytes",
    "runtime bytes",
  ];
  const isFlagged = columns.flat().some((ratio) => ratio < SUSPICIOUS);
  return [
    `### ${TITLES[half]}`,
    "Lowered over untouched; lower is better. Sizes are minified and gzipped, with the runtime apart.",
    table(header, rows),
    ...(isFlagged ? [`(!) Below ${SUSPICIOUS}×, although lowering only adds work.`] : []),
  ].join("\n\n");
}
