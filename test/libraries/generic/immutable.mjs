import { fromJS, hash, is, List, Map, OrderedSet } from "immutable";
import { big, list, record } from "../samples.mjs";

const many = Map(Array.from({ length: 40 }, (_, index) => [big() * BigInt(index), index]));

export default function run() {
  return [
    [is(big(), big()), is(0n, 0), hash(big()), hash(0n), is(fromJS(record()), fromJS(record()))],
    [many.get(big() * 33n), many.delete(0n).size, many.set(big(), 0).size],
    [
      OrderedSet(list()).toArray(),
      List(list()).sort().toArray(),
      List(list()).max(),
      List(list()).indexOf(big()),
    ],
    [
      fromJS(record()).mergeDeep({ id: 1n }).toJS(),
      String(List(list())),
      List(list()).filter((item) => item).size,
    ],
  ];
}
