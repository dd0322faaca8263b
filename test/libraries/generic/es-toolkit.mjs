import {
  cloneDeep,
  compact,
  difference,
  isEqual,
  isPlainObject,
  isPrimitive,
  merge,
  orderBy,
  uniq,
} from "es-toolkit";
import { big, copies, equalities, list, record } from "../samples.mjs";

export default function run() {
  return [
    [
      uniq(list()),
      compact(list()),
      difference(list(), [big()]),
      orderBy(
        list().map((id) => ({ id })),
        ["id"],
        ["desc"],
      ),
    ],
    [isPrimitive(5n), isPlainObject(5n), merge(record(), { id: 1n, inner: 0n })],
    equalities(isEqual),
    copies(cloneDeep),
  ];
}
