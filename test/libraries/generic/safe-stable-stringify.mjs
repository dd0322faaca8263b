import { configure, stringify } from "safe-stable-stringify";
import { attempt, record, words } from "../samples.mjs";

export default function run() {
  return [
    [stringify(record()), stringify(record(), null, 1), stringify(record(), ["id"]), stringify(0n)],
    stringify(record(), (key, value) => (typeof value === "bigint" ? -value : value)),
    [configure({ bigint: false })(record()), attempt(() => configure({ strict: true })(5n))],
    stringify(words()),
  ];
}
