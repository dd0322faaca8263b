import { isEqual, serialize } from "ohash";
import { collections, list, record, words } from "../samples.mjs";

export default function run() {
  return [
    serialize(record()),
    serialize(collections()),
    serialize(words()),
    [isEqual(record(), record()), isEqual(1n, 1), isEqual(list(), list().reverse())],
  ];
}
