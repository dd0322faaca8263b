// Standard methods, called, borrowed and detached, and the syntax that looks into a value.
import type { Kind, Scene } from "../scene";

interface MethodCall {
  /** An object that has the method. */
  owner: string;
  name: string;
  receiver: string;
  args: string[];
}

function methodCall(scene: Scene): MethodCall {
  const [value, twin] = scene.twins();
  const list = `[${scene.value()}, ${value}]`;
  const of = (owner: string, names: string, receiver: string, ...args: string[]): MethodCall => ({
    owner,
    name: scene.pick(names.split(" ")),
    receiver,
    args,
  });
  const [array, object] = [
    scene.pick(["[]", "Array.prototype"]),
    scene.pick(["({})", "Object.prototype"]),
  ];
  const callback = scene.pick(["(x) => x", "(x) => x - x", "Boolean", "Number", `() => ${value}`]);
  const key = scene.pick(['"small"', '"guard"', '["digits"][0]', '"length"']);
  const view = "new DataView(new Uint8Array([255, 1, 2, 3, 4, 5, 6, 7]).buffer)";
  const wide = `new BigInt64Array([${scene.bigint()}, ${value}])`;
  return scene.pick([
    () => of(array, "indexOf lastIndexOf includes", list, twin),
    () => of(array, "indexOf lastIndexOf includes", list, twin),
    () => of(array, "filter find findIndex findLast findLastIndex some every map", list, callback),
    () => of(array, "filter find findIndex findLast findLastIndex some every map", list, callback),
    () => of(array, "join sort concat", list),
    () => of(object, "hasOwnProperty propertyIsEnumerable", scene.bigint(), key),
    () => of(object, "hasOwnProperty propertyIsEnumerable", scene.bigint(), key),
    () => of(object, "toString", scene.bigint()),
    () => of("BigInt.prototype", "toString valueOf", scene.pick([value, `Object(${value})`])),
    () => of(value, "toString valueOf", scene.bigint()),
    () => of("Map.prototype", "get has delete", `new Map([[${value}, ${scene.value()}]])`, twin),
    () => of("Set.prototype", "has delete", `new Set(${list})`, twin),
    () => of("DataView.prototype", "getBigInt64 getBigUint64", view, "0", scene.value()),
    () => of("Int8Array.prototype", "indexOf includes", wide, twin),
    () => of("Object.getPrototypeOf(Int8Array.prototype)", "slice reverse join sort", wide),
  ])();
}

function callMethod(scene: Scene) {
  const { owner, name, receiver, args: written } = methodCall(scene);
  const args = written.map((argument) => scene.suspended(`(${argument})`));
  const [all, held, method] = [[receiver, ...args], scene.name("held"), `${owner}.${name}`];
  const routes = [
    ["", `${receiver}.${name}(${args})`],
    ["", `${receiver}["${name}"](${args})`],
    ["", `${receiver}[\`${name}\`](${args})`],
    ["", `${receiver}.${name}(...[${args}])`],
    ["", `${receiver}?.${name}?.(${args})`],
    ["", `(${receiver}.${name})(${args})`],
    ["", `${method}.call(${all})`],
    ["", `${method}?.call(${all})`],
    ["", `${method}.call(...[${all}])`],
    ["", `${method}.apply(${receiver}, [${args}])`],
    ["", `${method}.bind(${receiver})(${args})`],
    ["", `Reflect.apply(${method}, ${receiver}, [${args}])`],
    ["", `Function.prototype.call.bind(${method})(${all})`],
    [`const ${held} = ${method};`, `${held}.call(${all})`],
    [`var ${held} = ${method};`, `${held}.apply(${receiver}, [${args}])`],
  ];
  const patterns = [
    ["", `(({ ${name}: method }) => method)(${owner}).call(${all})`],
    [`const { ${name}: ${held} } = ${owner};`, `${held}.call(${all})`],
  ];
  // docs/limits.md, "Reflection": a pattern takes the trap from a bigint.
  const takesTrap = name === "valueOf" && owner !== "BigInt.prototype";
  const [setUp, call] = scene.pick(takesTrap ? routes : [...routes, ...patterns]);
  return `${setUp} ${scene.observe(call)}`;
}

function lookInto(scene: Scene) {
  const [value, rest, key] = [scene.value(), scene.name("rest"), scene.name("key")];
  const list = (object: string) => `for (const ${key} in ${object}) emit(${key});`;
  return scene.pick([
    list(value),
    list(`{ a: 1, ...${scene.suspended(value)} }`),
    `const { length, ...${rest} } = ${value}; ${list(rest)}`,
    `let ${rest}; ({ ...${rest} } = ${value}); ${list(rest)}`,
    `(({ ...${rest} }) => { ${list(rest)} })(${value});`,
    `const [{ ...${rest} }] = [${value}]; emit(Object.keys(${rest}));`,
    `for (const { ...${rest} } of [${value}]) emit(JSON.stringify(${rest}));`,
    `emit("small" in ${value});`,
    `emit(${value}.constructor === ${scene.pick(["BigInt", "Number", "Object"])});`,
  ]);
}

export const methods: Kind = (scene) => (scene.chance(0.8) ? callMethod(scene) : lookInto(scene));
