import inspect from "object-inspect";
import { big, collections, record, words } from "../samples.mjs";

export default function run() {
  return [
    inspect(record()),
    inspect(collections()),
    inspect(words()),
    [inspect(Object(5n)), inspect(big(), { numericSeparator: true })],
  ];
}
