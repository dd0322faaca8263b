import * as z from "zod/mini";
import { big, collections, record } from "../samples.mjs";

const Account = z.object({
  id: z.bigint().check(z.gte(0n), z.multipleOf(5n)),
  zero: z.literal([0n, 1n]),
});
const check = (schema, value) => {
  const { data, error } = schema.safeParse(value);
  return error ? error.issues.map(({ code, path }) => [code, path]) : data;
};

export default function run() {
  return [
    [check(Account, record()), check(Account, { id: -1n, zero: 2n }), check(Account, 5n)],
    [check(z.int64(), 2n ** 63n), check(z.uint64(), 2n ** 63n), check(z.number(), 1n)],
    [
      check(z.coerce.bigint(), "12"),
      check(z.coerce.number(), 12n),
      check(z.coerce.boolean(), 0n),
      check(z.coerce.string(), big()),
    ],
    [check(z.record(z.string(), z.any()), 5n), [...check(z.set(z.bigint()), collections().set)]],
  ];
}
