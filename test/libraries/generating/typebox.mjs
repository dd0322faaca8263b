import { Type } from "@sinclair/typebox";
import { TypeCompiler } from "@sinclair/typebox/compiler";
import { Value } from "@sinclair/typebox/value";
import { big, list, record } from "../samples.mjs";

const Amount = Type.BigInt({ minimum: 0n, maximum: 2n ** 64n, multipleOf: 3n });
const Account = Type.Object({ id: Type.BigInt(), list: Type.Array(Type.BigInt()) });
const check = (schema, value) => TypeCompiler.Compile(schema).Check(value);

export default function run() {
  return [
    [0n, 3n, 4n, -3n, big(), 3].map((value) => check(Amount, value)),
    [
      check(Account, record()),
      check(Type.Object({}), 5n),
      check(Type.Record(Type.String(), Type.Any()), 5n),
    ],
    [list(), [1n, big()]].map((value) =>
      check(Type.Array(Type.BigInt(), { uniqueItems: true }), value),
    ),
    [...TypeCompiler.Compile(Amount).Errors(-1n)].map(({ message }) => message),
    [
      Value.Hash(record()),
      Value.Convert(Type.BigInt(), "12"),
      Value.Create(Amount),
      Value.Diff(record(), { ...record(), zero: 1n }),
    ],
  ];
}
