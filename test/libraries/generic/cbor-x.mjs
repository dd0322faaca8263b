import { decode, encode } from "cbor-x";
import { collections, contents, record, words } from "../samples.mjs";

const trip = (value) => decode(encode(value));

export default function run() {
  return [
    [...encode(record())],
    trip(record()),
    trip([2n ** 64n - 1n, -(2n ** 63n), -(2n ** 200n)]),
    contents(trip(collections())),
    [...trip(words())],
  ];
}
