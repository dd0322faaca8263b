import merge from "deepmerge";
import { big, record } from "../samples.mjs";

export default function run() {
  return [
    merge(record(), { id: 1n, list: [0n], inner: { debt: big() } }),
    merge({ id: { a: 1 } }, { id: 5n }),
    merge({ id: 5n }, { id: { a: 1 } }),
    merge.all([{ a: 0n }, 5n, { b: [big()] }]),
  ];
}
