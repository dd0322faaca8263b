// What the `report` option prints: the cost of each package, for a choice of what to exclude.
import type * as t from "@babel/types";
import type { Syntax } from "./settings";

export interface Cost {
  /** Growth of the code without white space and comments, before any minifier. */
  bytes: number;
  mentionsBigInt: boolean;
  warnings: string[];
}

const OWN_CODE = "(your code)";
const BIGINT_WORD = /^(bigint|JSBI|BigInt|Big(Int|Uint)64Array|[gs]etBig(Int|Uint)64)$/;

/** Call it on the tree as written. */
export function mentionsBigInt(program: t.Program, types: Syntax): boolean {
  let found = false;
  types.traverseFast(program, (node) => {
    if (node.type === "Identifier") found ||= BIGINT_WORD.test(node.name);
    else if (node.type === "StringLiteral") found ||= BIGINT_WORD.test(node.value);
    else found ||= node.type === "BigIntLiteral";
  });
  return found;
}

function packageOf(path: string): string {
  const inPackage = /(?:^|.*\/)node_modules\/((?:@[^/]+\/)?[^/]+)\//;
  return inPackage.exec(path.replaceAll("\\", "/"))?.[1] ?? OWN_CODE;
}

function aligned(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row
      .map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0])))
      .join("  "),
  );
}

function sum(costs: Cost[]): Cost {
  return {
    bytes: costs.reduce((total, { bytes }) => total + bytes, 0),
    mentionsBigInt: costs.some((cost) => cost.mentionsBigInt),
    warnings: costs.flatMap((cost) => cost.warnings),
  };
}

export class Report {
  private readonly files = new Map<string, Cost>();

  /** A file that is compiled again, as in watch mode, counts once. */
  add(path: string, cost: Cost): void {
    this.files.set(path, cost);
  }

  /** A table with the dearest package first, and then the first line of each warning. */
  toString(): string {
    const byPackage = new Map<string, Cost[]>();
    for (const [path, cost] of this.files) {
      const name = packageOf(path);
      if (!byPackage.has(name)) byPackage.set(name, []);
      byPackage.get(name)!.push(cost);
    }
    const packages = [...byPackage]
      .map(([name, costs]) => ({ name, files: costs.length, ...sum(costs) }))
      .sort((a, b) => b.bytes - a.bytes || a.name.localeCompare(b.name));
    const total = { name: "total", files: this.files.size, ...sum([...this.files.values()]) };
    const rows = [...packages, total].map(({ name, files, bytes, mentionsBigInt, warnings }) =>
      [name, files, bytes, mentionsBigInt ? "yes" : "no", warnings.length].map(String),
    );
    return [
      "anybigint: cost per package, before minifying and without the runtime",
      ...aligned([["package", "files", "bytes added", "mentions bigints", "warnings"], ...rows]),
      ...packages.flatMap(({ name, warnings }) =>
        warnings.map((warning) => `${name}: ${warning.split("\n")[0]}`),
      ),
    ].join("\n");
  }
}
