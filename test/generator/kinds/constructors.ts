// Constructors that return bigints, and classes that keep them in every kind of member.
import type { Kind, Scene } from "../scene";

function returning(scene: Scene) {
  const value = scene.pick(["x", "x", scene.value(), "[x][0]", "-x"]);
  return scene.pick([
    `return ${value};`,
    `return ${value};`,
    `if (x) return ${value};`,
    `return x ? ${value} : { own: 2 };`,
    `return ${value} || this;`,
    `return (emit("returns"), ${value});`,
    `try { return ${value}; } finally { emit("finally"); }`,
    `for (const each of [x]) switch (each) { default: return ${value}; }`,
    `return (() => { return ${value}; })();`,
  ]);
}

function construct(scene: Scene) {
  // docs/limits.md, "Reflection": a `function` needs a name, and a capital or a `new` of its own.
  const isCapitalised = scene.chance(0.7);
  const name = scene.name(isCapitalised ? "Made" : "made");
  const body = `this.own = 1; ${returning(scene)}`;
  const definition = scene.pick([
    `function ${name}(x) { ${body} }`,
    `var ${name} = function (x) { ${body} };`,
    `const ${name} = function inner(x) { ${body} };`,
    `let ${name}; ${name} = function inner(x) { ${body} };`,
    `class ${name} { constructor(x) { ${body} } }`,
    `const ${name} = class { field = 3; constructor(x) { ${body} } };`,
    `class ${name} extends class {} { constructor(x) { super(); ${body} } }`,
  ]);
  const value = scene.suspended(scene.value());
  const direct = [`new ${name}(${value})`, `new ${name}(${value}, 1)`];
  const indirect = [
    `new ${name}(...[${value}])`,
    `new [${name}][0](${value})`,
    `Reflect.construct(${name}, [${value}])`,
    `new (class extends ${name} {})(${value})`,
    `new (class extends ${name} { constructor(y) { super(y); this.own += 10; } })(${value})`,
  ];
  const made = scene.pick(isCapitalised ? [...direct, ...indirect] : direct);
  // The same function gives the bigint itself when it is only called.
  const called = definition.includes("function")
    ? scene.observe(`${name}.call({}, ${scene.value()})`)
    : "";
  return `${definition}\n{ const made = ${made}; emit(typeof made); emit(made.own); }\n${called}`;
}

function classMembers(scene: Scene) {
  const operator = () => scene.pick(["+", "-", "*", "&", "||", "&&", "??"]);
  const update = (target: string) =>
    scene.pick([
      `${target}++`,
      `--${target}`,
      `${target} ${operator()}= x`,
      `${target} ${operator()} x`,
    ]);
  const [member, target] = scene.pick([
    [`field = ${scene.value()} ${operator()} ${scene.value()};`, "this.field"],
    [`#hidden = ${scene.value()};`, "this.#hidden"],
    [`static shared = ${scene.value()} ${operator()} ${scene.value()};`, "Holder.shared"],
    [`static #shared; static { Holder.#shared = -${scene.value()}; }`, "Holder.#shared"],
    [`get #both() { return this.kept; } set #both(x) { this.kept = x; }`, "this.#both"],
    [`[${scene.bigint()}] = 1; 7n = ${scene.value()};`, "this[7]"],
    // A loose transform runs the getter of `super.x` on the prototype.
    ["", scene.variant.isLoose ? "this.inherited" : "super.inherited"],
  ]);
  const run = scene.pick([`return ${update(target)};`, `return (() => ${update(target)})();`]);
  return `class Base { kept = ${scene.value()}; get inherited() { return this.kept; } set inherited(x) { this.kept = x; } }
class Holder extends Base { ${member} run(x = ${scene.value()} ${operator()} ${scene.value()}) { ${run} } read() { return ${target}; } }
const holder = new Holder();
${scene.observe(`holder.run(${scene.pick(["", scene.value()])})`)} emit(holder.read());`;
}

function instances(scene: Scene) {
  const value = scene.pick([scene.value(), `Object(${scene.value()})`]);
  const byTest = 'class { static [Symbol.hasInstance](x) { return typeof x === "bigint"; } }';
  const standard = scene.pick(["BigInt", "Object", "Number", "Boolean", "Array", "Date", "String"]);
  return scene.pick([
    `emit(${value} instanceof ${scene.pick([standard, `[${standard}][0]`, byTest])});`,
    `function Plain() {} Plain.prototype = ${scene.pick(["Object", "BigInt"])}.prototype; emit(${value} instanceof Plain);`,
    // A compiled class tests for Reflect.construct with `Boolean`, which this may have replaced.
    `const Parent = [${standard}, Map][1]; emit(new (class extends Parent {})([[${scene.bigint()}, 1]]).size);`,
    `emit(typeof new ${standard}(${scene.bigint()}));`,
    `emit(new ${scene.pick(["Uint8Array", "ArrayBuffer", "Proxy", "WeakRef"])}(${scene.bigint()}));`,
  ]);
}

export const constructors: Kind = (scene) =>
  scene.pick([construct, construct, construct, classMembers, classMembers, instances])(scene);
