import * as v from "valibot";
import { big, list } from "../samples.mjs";

const Amount = v.pipe(v.bigint(), v.minValue(0n), v.maxValue(2n ** 64n), v.multipleOf(3n));
const check = (schema, value) => {
  const { output, issues } = v.safeParse(schema, value);
  return issues ? issues.map(({ message }) => message) : output;
};

export default function run() {
  return [
    [0n, 4n, -3n, big(), 3].map((value) => check(Amount, value)),
    [
      check(v.literal(big()), big()),
      check(v.picklist([0n, 1n]), 0n),
      check(v.picklist([0n, 1n]), 2n),
    ],
    [check(v.object({}), 5n), check(v.record(v.string(), v.any()), 5n), check(v.string(), 0n)],
    check(v.pipe(v.array(v.bigint()), v.includes(big()), v.excludes(7n)), list()),
  ];
}
