import _ from "underscore";
import { big, equalities, list, record } from "../samples.mjs";

export default function run() {
  return [
    [
      _.keys(5n),
      _.has(5n, "small"),
      _.extend({}, 5n),
      _.isObject(5n),
      _.isEmpty(5n),
      _.clone(big()),
    ],
    [
      _.uniq(list()),
      _.compact(list()),
      _.without(list(), 3n),
      _.sortBy(list()),
      _.max(list()),
      _.countBy(list()),
    ],
    _.template("<%= id * 2n %> <%- zero || 'none' %>")(record()),
    equalities(_.isEqual),
  ];
}
