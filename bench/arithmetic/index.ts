// The arithmetic alone, through the JSBI drop-in, beside other pure-JavaScript libraries.
import { join } from "node:path";
import {
  bundleCall,
  bundleCallFor,
  duktape,
  ENGINES,
  hermes,
  node8,
  withoutBigInt,
  type Host,
} from "../support/hosts";
import { formatRatio, formatTime, geometricMean, table } from "../support/report";
import { select, type Selection } from "../support/selection";
import type { Cell, GridOptions } from "./grid";

const HUGE = 65536;
const SIZES = [24, 64, 256, 2048, HUGE];
const COMMON_OPERATIONS = [
  "add",
  "subtract",
  "multiply",
  "remainder",
  "shift left",
  "and",
  "compare",
  "toString",
];
const OPERATIONS = [
  ...COMMON_OPERATIONS,
  "divide",
  "shift right",
  "or",
  "xor",
  "parse",
  "asUintN(64)",
];
const LENGTHS = [100_000, 1_000_000];

function optionsFor(host: Host): GridOptions {
  // An interpreter has nothing to warm up, and its time goes elsewhere than into branches.
  if (host === hermes)
    return { variety: 2 ** 14, roundMilliseconds: 2, rounds: 5, warmUpMilliseconds: 4 };
  if (host === duktape)
    return { variety: 2 ** 14, roundMilliseconds: 1, rounds: 8, warmUpMilliseconds: 4 };
  return { variety: 2 ** 20, roundMilliseconds: 0.5, rounds: 30, warmUpMilliseconds: 30 };
}

/** A JIT does not compile the same way each time, and other load comes and goes. */
const PROCESSES = 3;

/** Each library's better time of two runs, in each cell. */
function fastest(first: Cell[], second: Cell[]): Cell[] {
  return first.map((cell, index) => {
    const times = Object.entries(cell.nanoseconds).map(([name, time]) => [
      name,
      Math.min(time, second[index].nanoseconds[name]),
    ]);
    return { ...cell, nanoseconds: Object.fromEntries(times) };
  });
}

type Grid = [host: Host, cells: Cell[]];

const count = (n: number): string => n.toLocaleString("en-US");

const overJsbi = ({ nanoseconds }: Cell): number => nanoseconds.jsbi / nanoseconds.anybigint;

function overBestPeer({ nanoseconds: { anybigint, ...peers } }: Cell): number {
  return Math.min(...Object.values(peers)) / anybigint;
}

function mean(cells: Cell[], ratio: (cell: Cell) => number = overBestPeer): string {
  return cells.length > 0 ? formatRatio(geometricMean(cells.map(ratio))) : "";
}

function weakest(cells: Cell[]): string {
  const [cell] = cells.toSorted((a, b) => overBestPeer(a) - overBestPeer(b));
  return cell ? `${formatRatio(overBestPeer(cell))} ${cell.operation}, ${count(cell.bits)}` : "";
}

function summaryTable(grids: Grid[]): string {
  const header = ["engine", "mean", "weakest cell", "first 8 operations", "over jsbi"];
  const rows = grids.map(([host, all]) => {
    const cells = all.filter(({ bits }) => bits < HUGE);
    const huge = all.filter(({ bits }) => bits === HUGE);
    const common = cells.filter(({ operation }) => COMMON_OPERATIONS.includes(operation));
    const figures = [mean(cells), weakest(cells), mean(common), mean(cells, overJsbi)];
    return [host.label, ...figures, mean(huge), weakest(huge).replace(`, ${count(HUGE)}`, "")];
  });
  return table([...header, `${count(HUGE)} bits: mean`, "weakest"], rows);
}

function cellTable(grids: Grid[], operations: string[]): string {
  const rows = operations.map((name) => [
    name,
    ...grids.map(([, cells]) =>
      cells
        .filter(({ operation }) => operation === name)
        .map((cell) => overBestPeer(cell).toFixed(overBestPeer(cell) < 10 ? 1 : 0))
        .join(" · "),
    ),
  ]);
  return table(["operation", ...grids.map(([{ label }]) => label)], rows);
}

function timeTable(grids: Grid[]): string {
  const names = ["anybigint", "jsbi", "bn.js", "js-big-integer"];
  const rows = grids.flatMap(([host, cells]) =>
    cells.map((cell) => [
      `${host.name}, ${cell.operation}, ${cell.bits}`,
      formatRatio(overBestPeer(cell)),
      ...names.map((name) => (name in cell.nanoseconds ? formatTime(cell.nanoseconds[name]) : "")),
    ]),
  );
  return table(["cell", "ratio", ...names], rows);
}

async function reportGrids(selection: Selection): Promise<string[]> {
  const operations = select(selection, "operations", OPERATIONS);
  const sizes = select(selection, "sizes", SIZES);
  const grids: Grid[] = [];
  for (const host of select(selection, "engines", ENGINES, ({ name }) => name)) {
    // On an interpreter the other libraries need up to ten seconds for one huge operation.
    const args = [
      operations,
      sizes.filter((bits) => bits < HUGE || (host !== hermes && host !== duktape)),
      optionsFor(host),
    ];
    const script = await bundleCallFor(host, join(__dirname, "grid.ts"), "measureGrid", args);
    grids.push([
      host,
      Array.from({ length: PROCESSES }, () => host.run<Cell[]>(script)).reduce(fastest),
    ]);
  }
  return [
    "How many times faster than the best of jsbi, bn.js and js-big-integer in each cell. The means are geometric, over all operations at 24 to 2,048 bits.",
    summaryTable(grids),
    `Each cell, at ${sizes.map(count).join(" · ")} bits. Divisions are of twice the bits by the bits.`,
    selection.operations ? timeTable(grids) : cellTable(grids, operations),
  ];
}

async function reportGrowth(): Promise<string[]> {
  const file = join(__dirname, "growth.ts");
  const script = await bundleCall(file, "measureGrowth", [LENGTHS]);
  const rows = [node8, withoutBigInt].flatMap((host) =>
    Object.entries(host.run<Record<string, number[]>>(script)).map(([name, times]) => [
      `${name}, ${host.label}`,
      ...times.map(formatTime),
      formatRatio(times[1] / times[0]),
    ]),
  );
  const bytes: number[] = [];
  for (const length of LENGTHS)
    bytes.push(withoutBigInt.run<number>(await bundleCall(file, "measureMemory", [length])));
  rows.push([
    `added peak memory, ${withoutBigInt.label}`,
    ...bytes.map((size) => `${Math.round(size / 1e6)} MB`),
    formatRatio(bytes[1] / bytes[0]),
  ]);
  return [
    "### Very large numbers",
    "Processor time, by decimal digits.",
    table(["operation", ...LENGTHS.map((length) => `${count(length)} digits`), "growth"], rows),
  ];
}

/** Runs the benchmarks of the arithmetic, and returns Markdown. Throws if any results differ. */
export async function runArithmetic(selection: Selection = {}): Promise<string> {
  const isNarrowed = Object.keys(selection).length > 0;
  const grids = await reportGrids(selection);
  return [...grids, ...(isNarrowed ? [] : await reportGrowth())].join("\n\n");
}
