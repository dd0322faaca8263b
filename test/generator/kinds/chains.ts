// Optional chains, which must stop where they did, keep their receivers and run each part once.
import type { Kind, Scene } from "../scene";

/** Methods log that they ran, and fail without their receiver. */
function definition(scene: Scene, value: string) {
  return `const node = { n: ${value}, none: null, text: "ab", list: [${scene.value()}, ${value}],
  get next() { emit("next"); return this; },
  self() { emit("self"); return this.next; },
  read() { emit("read"); return this.n; } };
const find = ${scene.pick(["() => node", "() => node", "() => null", "undefined"])};`;
}

export const chains: Kind = (scene) => {
  const [value, twin] = scene.twins();
  const member = (name: string) =>
    scene.pick([`.${name}`, `.${name}`, `?.${name}`, `?.${name}`, `["${name}"]`, `?.["${name}"]`]);
  const call = (name: string, args = "") => `${member(name)}${scene.pick(["", "", "?."])}(${args})`;
  const computed = (name: string) =>
    `${scene.pick(["", "?."])}[${scene.suspended(`(emit("key"), "${name}")`)}]`;

  const toNode = [
    () => member("next"),
    () => computed("next"),
    () => call("self"),
    () => call("self", scene.suspended(scene.value())),
    () => scene.pick([member("none"), call("missing")]),
  ];
  const toBigInt = () => scene.pick([member("n"), computed("n"), call("read")]);
  const ends = [
    toBigInt,
    () => toBigInt() + call("valueOf"),
    () => toBigInt() + call("valueOf"),
    () => toBigInt() + call("valueOf") + scene.pick([call("valueOf"), call("toString", "16")]),
    // A chain that ran and gave null throws here, and one that stopped does not.
    () => member("none") + call("valueOf"),
    () => toBigInt() + call("hasOwnProperty", scene.pick(['"small"', '(emit("key"), "digits")'])),
    () => toBigInt() + call("toString") + member("length"),
    () => member("text") + scene.pick([member("length"), call("slice", "1")]),
    () => member("list") + call(scene.pick(["includes", "indexOf"]), scene.suspended(twin)),
    () => member("list") + call(scene.pick(["map", "filter"]), scene.pick(["Number", "Boolean"])),
  ];

  let chain = scene.pick(["node", "node", "node?.next", "find?.()", "find?.()", "node.none"]);
  for (let links = scene.pick([0, 1, 1, 2, 3]); links > 0; links--) {
    chain += scene.pick(toNode)();
    // Parentheses end a chain.
    if (scene.chance(0.15)) chain = `(${chain})`;
  }
  const use = scene.chance(0.05)
    ? `emit(delete ${chain}${member("n")}); emit(node.n);`
    : scene.observe(chain + scene.pick(ends)());
  return `${definition(scene, value)}\n${use}`;
};
