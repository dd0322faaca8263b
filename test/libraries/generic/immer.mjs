import {
  applyPatches,
  enableMapSet,
  enablePatches,
  isDraftable,
  produce,
  produceWithPatches,
} from "immer";
import { big, collections, contents, record } from "../samples.mjs";

enableMapSet();
enablePatches();
const base = record();
const [next, patches, undo] = produceWithPatches(base, (draft) => {
  draft.id++;
  draft.list.push(0n);
  draft.inner.debt *= 2n;
});

export default function run() {
  return [
    [next, patches, applyPatches(next, undo)],
    produce(base, (draft) => void (draft.id = big())) === base,
    [isDraftable(5n), produce(5n, (value) => value + 1n), next.id * next.id],
    contents(
      produce(collections(), (draft) => void (draft.set.delete(3n), draft.map.set(big(), 1n))),
    ),
  ];
}
