import { subscribeWithSelector } from "zustand/middleware";
import { createStore } from "zustand/vanilla";
import { shallow } from "zustand/vanilla/shallow";
import { big, collections, list, record } from "../samples.mjs";

const store = createStore(subscribeWithSelector(record));
const seen = [];
store.subscribe(
  (state) => state.id,
  (id) => seen.push(id),
);
store.setState({ id: big() });
store.setState(({ id }) => ({ id: id + 1n }));
const counter = createStore(() => 0n);
counter.setState((count) => count + 1n);

export default function run() {
  return [
    seen,
    store.getState(),
    counter.getState(),
    [
      shallow(list(), list()),
      shallow(1n, 2n),
      shallow({ id: big() }, { id: big() }),
      shallow(collections().map, collections().map),
    ],
  ];
}
