/** New values on each call, so that equal bigints are not the same emulated object. */
export const big = () => 2n ** 70n + 1n;
export const list = () => [3n, 0n, big(), -1n, 3n, big()];
export const record = () => ({ id: big(), zero: 0n, list: list(), inner: { debt: -5n, count: 2 } });
export const collections = () => ({ map: new Map([[big(), 0n]]), set: new Set(list()) });
export const words = () => new BigInt64Array([1n, -(2n ** 63n)]);

/** Messages differ between engines, so an error is told by its name. */
export function attempt(action) {
  try {
    return action();
  } catch (error) {
    return `throws ${error.name}`;
  }
}

/** What JSON can show of a copy of `collections()`. */
export const contents = ({ map, set }) => [[...map], [...set], map.get(big()), set.has(big())];

/** The questions that every test of deep equality is asked. */
export const equalities = (equal) => [
  [equal(big(), big()), equal(big(), big() + 1n), equal(0n, 0), equal(0n, -0n), equal(5n, {})],
  [equal(record(), record()), equal(record(), { ...record(), zero: 1n })],
  [equal(collections(), collections()), equal(new Set([1n]), new Set([2n]))],
  [equal(words(), words()), equal(words(), words().reverse()), equal(words(), words().slice(1))],
  [equal(Object(5n), Object(5n)), equal(Object(5n), Object(6n)), equal(Object(5n), 5n)],
];

/** The questions that every deep clone is asked. */
export const copies = (copy) => [
  [copy(big()), copy(0n), copy(big()) + 1n],
  [copy(record()), copy(record()).id === big()],
  attempt(() => contents(copy(collections()))),
  attempt(() => {
    const original = words();
    const copied = copy({ original }).original;
    return [Object.prototype.toString.call(copied), copied === original, copied[1]];
  }),
];
