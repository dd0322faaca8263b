// npm run bench -- [--write] [--engines a,b] [--operations a,b] [--sizes a,b] [--programs a,b] [part...]
// Prints each part's tables. With --write they also replace the part's tables in the manual.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { format } from "prettier";
import { writeWhole } from "../scripts/write-whole";
import { installOldNodes } from "../test/support/install-engines";
import { runArithmetic } from "./arithmetic";
import { runCompile } from "./compile";
import { runOrdinary } from "./ordinary";
import { runPrograms } from "./programs";
import { runSize } from "./size";
import { runSwc } from "./swc";

const page = join(__dirname, "../docs/performance.md");
const { values, positionals } = parseArgs({
  options: {
    write: { type: "boolean" },
    engines: { type: "string" },
    operations: { type: "string" },
    sizes: { type: "string" },
    programs: { type: "string" },
  },
  allowPositionals: true,
});
const { write, ...selection } = values;

const parts: Record<string, () => Promise<string>> = {
  async programs() {
    const { markdown, chart } = await runPrograms(selection);
    if (write) writeWhole(page.replace(/md$/, "svg"), chart);
    return markdown;
  },
  ordinary: runOrdinary,
  arithmetic: () => runArithmetic(selection),
  size: runSize,
  babel: runCompile,
  swc: runSwc,
};

async function replaceTables(name: string, markdown: string): Promise<void> {
  const section = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  const text = readFileSync(page, "utf8").replace(
    section,
    (_, start, end) => `${start}\n\n${markdown}\n\n${end}`,
  );
  writeWhole(page, await format(text, { filepath: page }));
}

async function main(): Promise<void> {
  const unknown = positionals.find((name) => !Object.hasOwn(parts, name));
  if (unknown) {
    console.error(`Unknown part "${unknown}". The parts are: ${Object.keys(parts).join(", ")}.`);
    return void (process.exitCode = 2);
  }
  if (write && Object.keys(selection).length > 0) {
    console.error("--write replaces whole tables, so it cannot go with a selection.");
    return void (process.exitCode = 2);
  }
  installOldNodes();
  for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
    const markdown = await parts[name]();
    console.log(`${markdown}\n`);
    if (write) await replaceTables(name, markdown);
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
