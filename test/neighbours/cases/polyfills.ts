// core-js, as global polyfills and as pure ones that bypass the built-ins.
import { IMPORT_DATA, PRINT_BIGINTS, type Case, type Pipeline } from "../harness/case";
import { presetEnv } from "./pipelines";

const globalPolyfills: Pipeline[] = [
  {
    name: "useBuiltIns usage",
    babel: { presets: [presetEnv({ useBuiltIns: "usage", corejs: "3.40" })] },
  },
  {
    name: "SWC's env.mode usage",
    swc: { env: { targets: "ie 11", mode: "usage", coreJs: "3.40" }, module: { type: "commonjs" } },
  },
].map((pipeline) => ({ ...pipeline, tool: "files", engine: "node4" }));

const purePolyfills: Pipeline[] = Object.entries({
  "transform-runtime corejs 3": ["@babel/plugin-transform-runtime", { corejs: 3 }],
  "polyfill-corejs3 usage-pure": ["polyfill-corejs3", { method: "usage-pure", version: "3.40" }],
}).map(([name, plugin]) => ({
  name,
  babel: { targets: "ie 11", plugins: [plugin], presets: [presetEnv()] },
  tool: "files",
  mayRefuse: true,
}));

/** There core-js brings its own code for more of the built-ins. */
const pureOnNode4 = purePolyfills.map((pipeline): Pipeline => ({
  ...pipeline,
  engine: "node4",
  listings: ["first"],
  slow: true,
}));

/** Each is a project of its own, so that what one of them patches cannot mend another. */
const ON_EQUAL_BIGINTS = [
  ["includes", "[big].includes(same)", "true"],
  ["indexOf", "[1, big].indexOf(same), [big, 1].lastIndexOf(same)", "1 0"],
  ["Object.is", "Object.is(big, same)", "true"],
  [
    "filter",
    "[zero, big].filter((x) => x), [zero].some((x) => x), [zero, big].find(Boolean)",
    "9007199254740993 false 9007199254740993",
  ],
  ["Map", "new Map([[big, name]]).get(same)", "Ada"],
  ["Set", "new Set([big, same]).size, new Set([big]).has(same)", "1 true"],
  [
    "JSON.stringify",
    `JSON.stringify([big], (key, x) => (typeof x === "bigint" ? x + "n" : x)),
    (() => { try { return JSON.stringify({ big }); } catch (error) { return error.name; } })()`,
    '["9007199254740993n"] TypeError',
  ],
  [
    "Object.keys, assign and entries",
    "Object.keys(big).length, Object.keys(Object.assign({}, big)).length, Object.entries(big).length",
    "0 0 0",
  ],
  [
    "globalThis.BigInt",
    "typeof globalThis.BigInt, globalThis.BigInt(three) + big",
    "function 9007199254740996",
  ],
];

export const polyfills: Case[] = [
  {
    name: "objects that convert, where Symbol.toPrimitive is a polyfill",
    pipelines: globalPolyfills,
    // Naming Symbol.toPrimitive would bring in Date's method too. `Symbol` alone does not.
    files: {
      "src/join.js": "export const join = (a, b) => [a + b, b == a, a < b];",
    },
    main: `${IMPORT_DATA}
      import { join } from "./join.js";
      print(String(Symbol("any")).slice(0, 10));
      const [date] = JSON.parse("[0]").map((time) => new Date(time));
      const text = date.toString();
      print(("at " + date).replace(text, "the date"), join("at ", date)[0].replace(text, "the date"));
      print(join(text, date)[1], join(big, date)[0].replace(text, " and the date"), join(-big, date)[2]);
      ${PRINT_BIGINTS}`,
    prints: "at the date at the date\ntrue 9007199254740993 and the date true",
  },
  ...ON_EQUAL_BIGINTS.map(([name, printed, prints], index) => ({
    name: `polyfilled ${name}`,
    pipelines: [...purePolyfills, ...pureOnNode4, ...globalPolyfills].map((pipeline) => ({
      slow: index > 0,
      ...pipeline,
    })),
    // As in a generic library, nothing in this file shows that the values are bigints.
    main: `${IMPORT_DATA} print(${printed});`,
    prints,
  })),
];
