import * as s from "superstruct";
import { big } from "../samples.mjs";

const check = (struct, value) => {
  const [error, result] = s.validate(value, struct);
  return error ? error.message : result;
};

export default function run() {
  return [
    [check(s.bigint(), 0n), check(s.bigint(), 0), check(s.number(), big())],
    [
      check(s.literal(big()), big()),
      check(s.enums([0n, 1n]), 1n),
      check(s.min(s.bigint(), 5n), 4n),
    ],
    [check(s.object(), 5n), check(s.record(s.string(), s.any()), 5n)],
    s.create({ id: undefined }, s.object({ id: s.defaulted(s.bigint(), big()) })),
  ];
}
