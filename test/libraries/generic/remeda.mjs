import * as R from "remeda";
import { attempt, big, collections, contents, equalities, list, record } from "../samples.mjs";

export default function run() {
  return [
    [R.sum(list()), R.product([big(), 2n]), R.add(big(), 1n), R.sumBy([record()], ({ id }) => id)],
    [
      R.unique(list()),
      R.difference(list(), [3n]),
      R.sortBy(list(), R.identity()),
      R.filter(list(), R.isTruthy),
    ],
    [
      R.isBigInt(0n),
      R.isPlainObject(5n),
      R.isObjectType(5n),
      R.keys(5n),
      R.merge({ a: 1 }, 5n),
      R.isIncludedIn(big(), list()),
    ],
    equalities(R.isDeepEqual),
    // It leaves all but plain objects and arrays to structuredClone.
    [
      R.clone(record()),
      contents(R.clone(collections())),
      attempt(() => R.clone(new Set([Symbol()]))),
    ],
  ];
}
