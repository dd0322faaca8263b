// What the runtime adds to a bundle.
import {
  BASIC_HELPERS,
  bundledSize,
  MINIFIERS,
  OPERATOR_HELPERS,
  using,
} from "../test/support/bundle-size";
import { table } from "./support/report";

const basicAnd = (more: string): string => using(`${BASIC_HELPERS}, ${more}`);

const BUNDLES = {
  "literals, `+ - *` and comparisons": using(BASIC_HELPERS),
  "those and every other operator": using(OPERATOR_HELPERS),
  "those of the first row, and Map and Set": basicAnd("installCollections"),
  "those of the first row, and the DataView accessors": basicAnd("installDataView"),
  "those of the first row, and `BigInt64Array`": basicAnd("BigInt64Array"),
  "the whole runtime": 'export * from "@anybigint/runtime";',
  "the JSBI drop-in": 'export { default } from "@anybigint/runtime/jsbi";',
  "jsbi, for comparison": `export { default } from ${JSON.stringify(require.resolve("jsbi"))};`,
};

export async function runSize(): Promise<string> {
  const rows = [];
  for (const [label, source] of Object.entries(BUNDLES)) {
    const sizes = await Promise.all(MINIFIERS.map((minifier) => bundledSize(source, minifier)));
    rows.push([label, ...sizes.map((size) => size.toLocaleString("en-US"))]);
  }
  return [
    "### Size of the runtime",
    "Bytes in a bundle, gzipped, by minifier.",
    table(["program uses", ...MINIFIERS], rows),
  ].join("\n\n");
}
