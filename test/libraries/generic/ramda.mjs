import * as R from "ramda";
import { big, copies, equalities, list, record } from "../samples.mjs";

export default function run() {
  return [
    [
      R.mergeRight({ a: 1 }, 5n),
      R.mergeAll([{ a: 0n }, big()]),
      R.keys(5n),
      R.toPairs(5n),
      R.has("small", 5n),
    ],
    [R.type(5n), R.is(Object, 5n), R.isEmpty(0n), R.toString(record()), R.defaultTo(1n, 0n)],
    [R.uniq(list()), R.includes(big(), list()), R.without([3n], list()), R.indexOf(big(), list())],
    [
      R.sortBy(R.identity, list()),
      R.reduce(R.max, 0n, list()),
      R.filter(R.identity, list()),
      R.countBy(String, list()),
    ],
    [R.multiply(big(), 2n), R.negate(big()), R.clamp(0n, 9n, big()), R.not(0n), R.or(0n, 1n)],
    R.mergeDeepRight(record(), { id: 1n, inner: 2n }),
    equalities(R.equals),
    copies(R.clone),
  ];
}
