import { type } from "arktype";
import { big, record } from "../samples.mjs";

const Account = type({ id: "bigint", "kind?": "0n | 1n", list: "bigint[]" });
const check = (schema, value) => {
  const result = schema(value);
  return result instanceof type.errors ? result.summary : result;
};

export default function run() {
  return [
    [Account.allows(record()), Account.allows(record()), Account.allows({ ...record(), id: 1 })],
    [0n, 1n, 2n, 0].map((kind) => check(Account, { ...record(), kind })),
    [
      check(type("object"), 5n),
      check(type("number | bigint"), big()),
      check(type("string"), big()),
    ],
    [
      type.unit(big()).allows(big()),
      check(
        type("string").pipe((text) => BigInt(text)),
        "12",
      ),
    ],
  ];
}
