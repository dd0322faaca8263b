// Standard functions and classes, reached by every route by which a program can hold a value.
import type { Kind, Scene } from "../scene";

interface Standard {
  path: string;
  args: (scene: Scene) => string[];
  /** Turns the result into something that the log can show. */
  show?: (result: string) => string;
  isClass?: boolean;
  /** docs/limits.md, "Reflection": it is right only where it is called by its name. */
  isDirectOnly?: boolean;
}

const one = (scene: Scene) => [scene.value()];
const withKey = (scene: Scene) => [scene.value(), scene.pick(['"small"', '"digits"', '"length"'])];
const withWidth = (scene: Scene) => [scene.pick(["1", "8", "64"]), scene.value()];
const keysOf = (object: string) =>
  `((o) => { let s = ""; for (const k in o) s += k; return s; })(${object})`;
const each = (paths: string, rest: Omit<Standard, "path">): Standard[] =>
  paths.split(" ").map((path) => ({ path, ...rest }));

const STANDARDS: Standard[] = [
  ...each("BigInt BigInt Number Number Boolean Boolean String isNaN parseInt", { args: one }),
  ...each("Math.abs Number.isInteger Array.isArray Array.from JSON.stringify", { args: one }),
  ...each("Object.keys Object.values Object.entries", { args: one }),
  ...each("Object.getOwnPropertyNames Object.isFrozen Object.isExtensible", { args: one }),
  { path: "Reflect.ownKeys", args: (scene) => [`Object(${scene.value()})`] },
  ...each("Object.hasOwn Object.getOwnPropertyDescriptor", { args: withKey }),
  ...each("BigInt.asIntN BigInt.asUintN", { args: withWidth }),
  ...each("Object.is Object.is", { args: (scene) => scene.twins() }),
  { path: "Object.getOwnPropertyDescriptors", args: one, show: keysOf },
  { path: "Object.assign", args: (scene) => ["{ a: 1 }", scene.value()], show: keysOf },
  {
    path: "JSON.stringify",
    args: (scene) => [`[${scene.value()}]`, '(k, v) => (typeof v === "bigint" ? `${v}n` : v)'],
  },
  ...each("Object Reflect.ownKeys", { args: one, isDirectOnly: true }),
  ...each("Reflect.has Reflect.get", { args: withKey, isDirectOnly: true }),
  ...each("Number Boolean", { args: one, isClass: true, show: (box) => `${box}.valueOf()` }),
  {
    path: "Set",
    isClass: true,
    args: (scene) => [`[${scene.twins()}]`],
    show: (set) => `${set}.size`,
  },
  {
    path: "Map",
    isClass: true,
    args: (scene) => [`[${scene.twins().map((key) => `[${key}, 1]`)}]`],
    show: (map) => `${map}.size`,
  },
  { path: "WeakSet", isClass: true, args: (scene) => [`[${scene.value()}]`] },
  ...each("BigInt64Array BigUint64Array", {
    isClass: true,
    args: (scene) => [`[${scene.value()}]`],
    show: (array) => `${array}[0]`,
  }),
];

/** Statements to run first, and an expression for the value of the path. */
type Route = [setUp: string, value: string];

function routesByName(scene: Scene, path: string): Route[] {
  const [held, owner] = [scene.name("held"), scene.name("owner")];
  const [key, object = "globalThis"] = path.split(".").reverse();
  return [
    ["", path],
    ["", `globalThis.${path}`],
    ["", `${object}["${key}"]`],
    [`const ${held} = ${path};`, held],
    [`const { ${key}: ${held} } = ${object};`, held],
    [`const ${owner} = ${object};`, `${owner}.${key}`],
  ];
}

function routesByValue(scene: Scene, path: string): Route[] {
  const [held, owner] = [scene.name("held"), scene.name("owner")];
  const [key, object = "globalThis"] = path.split(".").reverse();
  const pattern = path.split(".").reduceRight((inner, name) => `{ ${name}: ${inner} }`, held);
  return [
    ["", `${object}?.${key}`],
    ["", `[${path}][0]`],
    ["", `({ value: ${path} }).value`],
    ["", `(0, ${path})`],
    ["", `(${path} || null)`],
    ["", `(typeof ${path} === "function" ? ${path} : null)`],
    ["", `((value = ${path}) => value)()`],
    [`let ${held}; ${held} = ${path};`, held],
    [`let ${held}; ({ ${key}: ${held} } = ${object});`, held],
    [`var ${held} = ${held} || ${path};`, held],
    [`const { ${key}: ${held} = null } = ${object};`, held],
    [`const ${pattern} = globalThis;`, held],
    ["", `(({ ${key}: value }) => value)(${object})`],
    ["", `(({ ${key}: value } = ${object}) => value)()`],
    ["", `((owner) => owner.${key})(${object})`],
    [`const ${owner} = typeof self === "object" ? self : globalThis;`, `${owner}.${path}`],
  ];
}

function invoke(scene: Scene, standard: Standard, callee: string, args: string[]) {
  if (standard.isClass) {
    // docs/other-tools.md, "Order": a subclass of these arrays in loose mode.
    const mayExtend = !scene.variant.isLoose || !standard.path.startsWith("Big");
    return scene.pick([
      `new (${callee})(${args})`,
      `new (${callee})(${args})`,
      `new (${callee})(...[${args}])`,
      `Reflect.construct(${callee}, [${args}])`,
      `new (${mayExtend ? `class extends (${callee}) {}` : callee})(${args})`,
    ]);
  }
  if (standard.isDirectOnly) return `${callee}(${args})`;
  if (scene.chance(0.5)) return `${callee}${scene.pick(["", "", "?."])}(${args})`;
  return scene.pick([
    `${callee}(...[${args}])`,
    `${callee}.call(null, ${args})`,
    `${callee}.apply(null, [${args}])`,
    `${callee}.bind(null)(${args})`,
    `Reflect.apply(${callee}, null, [${args}])`,
    args.length === 1 ? `[${args}].map(${callee})[0]` : `${callee}(${args[0]}, ...[${args[1]}])`,
  ]);
}

export const functions: Kind = (scene) => {
  const standard = scene.pick(STANDARDS);
  const { path, show = (result) => result } = standard;
  const isByName = standard.isDirectOnly || scene.chance(0.35);
  const routes = (isByName ? routesByName : routesByValue)(scene, path);
  if (path.startsWith("Big")) {
    const [name, ...rest] = path.split(".");
    routes.push(["", [`((name) => globalThis[name])("${name}")`, ...rest].join(".")]);
  }
  const [setUp, callee] = scene.pick(routes);
  const args = standard.args(scene).map((argument) => scene.suspended(`(${argument})`));
  return `${setUp} ${scene.observe(show(`(${invoke(scene, standard, callee, args)})`))}`;
};
