import superjson from "superjson";
import { collections, contents, record } from "../samples.mjs";

const trip = (value) => superjson.parse(superjson.stringify(value));

export default function run() {
  return [
    superjson.stringify(record()),
    trip(record()),
    superjson.stringify(collections()),
    contents(trip(collections())),
    trip(0n),
  ];
}
