import build from "fast-json-stringify";
import { attempt, big, list, record } from "../samples.mjs";

const write = (schema, value) => attempt(() => build(schema)(value));
const integer = { type: "integer" };

export default function run() {
  return [
    [write(integer, big()), write(integer, 0n), write({ type: "string" }, big())],
    write({ type: "object", properties: { id: integer, zero: { type: "boolean" } } }, record()),
    write({ type: "array", items: integer }, list()),
    [write({ type: "number" }, 5n), write({ type: ["integer", "null"] }, 0n)],
  ];
}
