import _ from "lodash";
import { big, copies, equalities, list, record, words } from "../samples.mjs";

export default function run() {
  return [
    [_.keys(5n), _.has(5n, "small"), _.assign({}, 5n), _.toPairs(big()), _.size(5n), _.isEmpty(5n)],
    [
      _.isObject(5n),
      _.isPlainObject(5n),
      _.isNumber(5n),
      _.toString(big()),
      _.isTypedArray(words()),
    ],
    [
      _.uniq(list()),
      _.compact(list()),
      _.without(list(), 3n),
      _.difference(list(), [big()]),
      _.includes(list(), big()),
    ],
    [
      _.sortBy(list()),
      _.max(list()),
      _.sum(list()),
      _.countBy(list()),
      _.sortedIndex([1n, 5n], 3n),
    ],
    [
      _.merge(record(), { id: 1n, inner: { debt: 0n } }),
      _.defaultsDeep({ id: 0n }, record()),
      _.filter([record()], { id: big() }).length,
    ],
    [
      _.get(record(), "id.length", 0n),
      _.flattenDeep([[1n], [[0n]]]),
      _.memoize((value) => value + 1n)(big()),
    ],
    equalities(_.isEqual),
    copies(_.cloneDeep),
  ];
}
