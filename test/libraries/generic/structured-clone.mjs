import { deserialize, serialize } from "@ungap/structured-clone";
import { parse, stringify } from "@ungap/structured-clone/json";
import { copies, record } from "../samples.mjs";

export default function run() {
  return [
    ...copies((value) => deserialize(serialize(value))),
    stringify(record()),
    parse(stringify(record())),
    typeof deserialize(serialize(Object(5n))),
  ];
}
