import { Packr } from "msgpackr";
import { attempt, big, collections, record, words } from "../samples.mjs";

const packr = new Packr({ moreTypes: true, useBigIntExtension: true, useRecords: false });
const trip = (value) => packr.unpack(packr.pack(value));

export default function run() {
  return [
    [...packr.pack(record())],
    trip(record()),
    trip([2n ** 64n - 1n, -(2n ** 63n), -(2n ** 200n)]),
    [
      [...trip(collections()).set],
      new Packr({ mapsAsObjects: false }).unpack(packr.pack(new Map([[5n, 0n]]))).get(5n),
    ],
    [[...trip(words())], trip(words()) instanceof BigInt64Array],
    attempt(() => new Packr().pack(big())),
  ];
}
