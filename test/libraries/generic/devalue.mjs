import { parse, stringify, uneval } from "devalue";
import { collections, copies, record, words } from "../samples.mjs";

export default function run() {
  return [
    [stringify(record()), stringify(collections()), stringify(words()), stringify(Object(5n))],
    [uneval(record()), uneval(collections()), uneval(words())],
    ...copies((value) => parse(stringify(value))),
  ];
}
