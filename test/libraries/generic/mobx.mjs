import { autorun, compareStructural, computed, configure, observable, toJS } from "mobx";
import { big, collections, contents, equalities, record } from "../samples.mjs";

configure({ enforceActions: "never" });
const state = observable({ ...record(), ...collections() });
const double = computed(() => state.id * 2n);
const seen = [];
autorun(() => seen.push(double.get()));
state.id = big();
state.id++;
state.map.set(big(), 4n);

export default function run() {
  return [
    seen,
    [toJS(state.inner), state.list.includes(big()), state.list.remove(3n), state.list.slice()],
    contents(state),
    equalities(compareStructural),
  ];
}
