// Names that lowering trusts or generates, bound by the program to something else, or seemingly so.
import type { Kind, Scene } from "../scene";

/** For each name, expressions that would have a rule of their own if it were the global. */
const USES: Record<string, (value: string) => string[]> = {
  BigInt: (x) => [`BigInt(${x})`, "BigInt(5)", `BigInt.asUintN(8, ${x} * ${x})`, "typeof BigInt"],
  Number: (x) => [`Number(${x})`, `[${x}].map(Number)[0]`, "Number.MAX_SAFE_INTEGER"],
  Boolean: (x) => [`Boolean(${x})`, `[${x}].filter(Boolean).length`],
  Object: (x) => [`Object(${x})`, `Object.keys(${x})`, `Object.is(${x}, -(-${x}))`],
  String: (x) => [`String(${x})`, `String(${x}).length`],
  Math: (x) => [`Math.abs(${x})`, `Math.abs(${x} * ${x})`, "Math.PI", `${x} ** (${x} ? 2n : 2)`],
  Array: (x) => [`Array.isArray(${x})`, `((y) => (Array.isArray(y) ? -y : y))(${x})`],
  JSON: (x) => [`JSON.stringify(1, ${x})`],
  isNaN: (x) => [`isNaN(${x} - ${x})`],
  parseInt: (x) => [`parseInt(${x})`],
  BigInt64Array: () => ["BigInt64Array.BYTES_PER_ELEMENT"],
  globalThis: (x) => [
    `globalThis.BigInt(${x})`,
    `globalThis.Number(${x})`,
    '"BigInt" in globalThis',
  ],
  process: () => ["process.env.LEVEL"],
};
const MEMBERS = "asUintN keys is abs isArray stringify BigInt Number".split(" ");
/** Globals of a known type, and names that the compiler gives out. */
const VALUE_NAMES = "window exports __DEV__ _ZERO _t0 _literal _ADD _1n".split(" ");
/** SWC's minifier takes a variable of such a name for the global, with or without our plugin. */
const CONSTANT_NAMES = ["undefined", "NaN", "Infinity"];

/** A function that shows what it was given, and returns a bigint, as do its members. */
function impostor(scene: Scene, uses: string) {
  const result = scene.bigint();
  const members = MEMBERS.filter((name) => uses.includes(`.${name}(`)).map(
    (name) => `f.${name} = f;`,
  );
  const constants = ["PI", "MAX_SAFE_INTEGER", "LEVEL"].filter((name) => uses.includes(`.${name}`));
  return `((f) => { ${members.join(" ")} ${constants.map((name) => `f.env = f; f.${name} = ${result};`).join(" ")} return f; })((a, b) => (emit(a), emit(typeof b), ${result}))`;
}

/** Each binds `name` to `value` around `body`, or looks as if it did. */
function bind(scene: Scene, name: string, value: string, body: string, isGlobal: boolean) {
  const run = (statements: string) => `(function () { ${statements} })();`;
  const forms = [
    `(function (${name}) { ${body} })(${value});`,
    `[(${name}) => { ${body} }][0](${value});`,
    `(({ ${name} }) => { ${body} })({ ${name}: ${value} });`,
    `{ const ${name} = ${value}; ${body} }`,
    `{ let ${name}; ${name} = ${value}; ${body} }`,
    `{ const { ${name} } = { ${name}: ${value} }; ${body} }`,
    `{ const context = { ${name}: ${value} }; ${run(`var ${name} = context.${name}; ${body}`)} }`,
    run(`${name} = ${value}; ${body} if (box.none) { var ${name}; }`),
    run(`const later = () => { ${body} }; let ${name} = ${value}; later();`),
    `try { throw ${value}; } catch (${name}) { ${body} }`,
    `for (const ${name} of [${value}]) { ${body} }`,
    // SWC's minifier drops a declaration that a later case reads, with or without our plugin.
    `switch (0) { case 0: let ${name} = ${value}; ${scene.variant.isMinified ? "" : "default:"} ${body} }`,
  ];
  const sloppy = [
    `with ({ ${name}: ${value} }) { ${body} }`,
    `with ({ ${name}: ${value} }) ${run(body)}`,
    run(`var own = ${value}; eval("var ${name} = own"); ${body}`),
    run(`{ function ${name}() {} } ${name} = ${value}; ${body}`),
  ];
  const seeming = [
    // At the top of a UMD module for ES5, SWC lets such a `const` hide the global from its helpers.
    (scene.isSloppy ? String : run)(`{ const ${name} = ${value}; } ${body}`),
    `${name}: { ${body} }`,
    `(function (run = () => { ${body} }) { var ${name} = ${value}; run(); })();`,
    `({ ${name}() { ${body} } }).${name}();`,
    ...(scene.isSloppy ? [`with ({}) { ${body} }`, run(`eval("0"); ${body}`)] : []),
  ];
  if (isGlobal && scene.chance(0.25)) return scene.pick(seeming);
  return scene.pick(scene.isSloppy && scene.chance(0.4) ? sloppy : forms);
}

function shadowFunction(scene: Scene) {
  const name = scene.pick(Object.keys(USES));
  const use = scene.pick(USES[name](scene.value()));
  const body = scene.observe(use);
  // The real one, as in `(function (Number) { ... })(Number)`. For `Object`, see docs/limits.md.
  if (name !== "process" && !use.startsWith("Object(") && scene.chance(0.2))
    return `{ const real = ${name}; ${bind(scene, name, "real", body, false)} }`;
  const own = `const own = ${impostor(scene, use)};`;
  return `{ const mine = (() => { ${own} return own; })(); ${bind(scene, name, "mine", body, true)} }`;
}

/** The real function comes from an object that the compiler cannot see into, as in lodash. */
function fromContext(scene: Scene) {
  const [name, instance] = scene.pick(Object.entries({ Number: 1, Boolean: true, Object: "{}" }));
  const body = scene.observe(`${name}(${scene.value()})`);
  const context = `{ ${name}: (${instance}).constructor }`;
  return `[function (context) { var ${name} = context.${name}; ${body} }][0](${context});`;
}

function shadowValue(scene: Scene) {
  const name = scene.pick([...VALUE_NAMES, ...(scene.variant.isMinified ? [] : CONSTANT_NAMES)]);
  const body = `${scene.observe(name)} ${scene.observe(`${scene.value()} && ${name}`)}`;
  return `{ const mine = ${scene.value()}; ${bind(scene, name, "mine", body, false)} }`;
}

/** The program's own method has the name of a standard one, and must get what it is given. */
function ownMethod(scene: Scene) {
  const name = scene.pick(
    "find map filter indexOf slice charCodeAt hasOwnProperty valueOf".split(" "),
  );
  const argument = scene.pick(["Number", "Boolean", scene.value()]);
  const method = `${name}(x) { emit(x === Number || x === Boolean || typeof x); return this.own; }`;
  const call = `({ own: ${scene.value()}, ${method} }).${name}(${argument})`;
  return scene.observe(call);
}

export const shadows: Kind = (scene) =>
  scene.pick([shadowFunction, shadowFunction, shadowFunction, fromContext, shadowValue, ownMethod])(
    scene,
  );
