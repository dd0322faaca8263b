// Whole programs that compute with bigints, compiled.
import { join } from "node:path";
import { barChart } from "../support/chart";
import { ENGINES, withBigInt, type Host } from "../support/hosts";
import { formatRatio, geometricMean, table } from "../support/report";
import { select, type Selection } from "../support/selection";
import { measureProgram, type Program, type Ratios } from "./measure";

const program = (folder: string, name: string, label: string): Program => ({
  name,
  label,
  file: join(__dirname, folder, `${name}.ts`),
});

const TUNED: Program[] = [
  program("workloads", "sign", "secp256k1 signing (@noble/curves)"),
  program("workloads", "hash", "FNV-1a and splitmix64"),
  program("workloads", "pi", "400 digits of pi"),
  program("workloads", "decimal", "BigDecimal (effect)"),
  program("workloads", "units", "token amounts (ethers)"),
  program("workloads", "fixed", "FixedNumber (ethers)"),
  program("workloads", "exchange", "1,279-bit key exchange (@noble/curves)"),
  program("workloads", "codes", "base 62 and bit fields"),
];

/** Never profile these, or choose between two versions of the code by them. */
const HELD_OUT: Program[] = [
  program("held-out", "fractions", "fractions (fraction.js)"),
  program("held-out", "tokens", "fixed-point prices (dnum)"),
  program("held-out", "networks", "IPv6 ranges (cidr-tools)"),
  program("held-out", "snowflakes", "identifiers (@sapphire/snowflake)"),
  program("held-out", "rsa", "RSA (bigint-mod-arith)"),
  program("held-out", "varints", "64-bit fields (@bufbuild/protobuf)"),
];

type Row = [label: string, ratios: Ratios];

function reportGroup(title: string, rows: Row[], hosts: Host[]): string[] {
  if (rows.length === 0) return [];
  const figures = rows.map(([, { toNative, overJsbi }]) => [...toNative, ...overJsbi]);
  const means = figures[0].map((_, column) => geometricMean(figures.map((row) => row[column])));
  const againstNative = rows[0][1].toNative.length > 0 ? ["BigInt hidden", "BigInt present"] : [];
  return [
    `### ${title}`,
    table(
      ["program", ...againstNative, ...hosts.map(({ label }) => label)],
      [
        ...rows.map(([label], index) => [label, ...figures[index].map(formatRatio)]),
        ["**geometric mean**", ...means.map(formatRatio)],
      ],
    ),
  ];
}

export async function runPrograms(
  selection: Selection = {},
): Promise<{ markdown: string; chart: string }> {
  const engines = select(selection, "engines", [withBigInt, ...ENGINES], ({ name }) => name);
  const hosts = engines.filter((host) => host !== withBigInt);
  const heldOut: Row[] = [];
  const tuned: Row[] = [];
  for (const each of select(selection, "programs", [...HELD_OUT, ...TUNED], ({ name }) => name)) {
    const ratios = await measureProgram(each, hosts, engines.includes(withBigInt));
    (TUNED.includes(each) ? tuned : heldOut).push([each.label, ratios]);
  }
  const markdown = [
    `The two BigInt columns are the lowered build's time over the untouched program's on ${withBigInt.label}: lower is better. The engines' columns are how many times faster it is than over jsbi: higher is better.`,
    ...reportGroup("Held out from tuning", heldOut, hosts),
    ...reportGroup("Tuned on", tuned, hosts),
  ].join("\n\n");
  const chart = barChart(
    "Held-out programs: times faster than over jsbi's arithmetic",
    hosts.map(({ label }) => label),
    heldOut.map(([label, { overJsbi }]) => ({ label, ratios: overJsbi })),
  );
  return { markdown, chart };
}
