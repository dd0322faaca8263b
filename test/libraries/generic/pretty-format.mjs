import { format } from "pretty-format";
import { collections, record, words } from "../samples.mjs";

export default function run() {
  return [
    format(record()),
    format(collections(), { min: true }),
    format(words()),
    format([Object(5n), 0n, -0n, BigInt]),
  ];
}
