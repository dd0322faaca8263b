import serialize from "serialize-javascript";
import { big, collections, contents, record } from "../samples.mjs";

const revive = (text) => (0, eval)(`(${text})`);

export default function run() {
  return [
    serialize(record()),
    serialize(collections()),
    revive(serialize(record())),
    contents(revive(serialize(collections()))),
    revive(serialize(big())) === big(),
  ];
}
