// Node finds the names that a CommonJS file exports by matching its text against fixed forms.
import { PRINT_BIGINTS, REQUIRE_DATA, type Case, type Pipeline } from "../harness/case";
import { presetEnv } from "./pipelines";

const common: Omit<Pipeline, "name"> = {
  tool: "files",
  engine: "realm",
  listings: ["last"],
  start: `import("./out/main.js").then((found) => print("join" in found && found.join(1, 2)));`,
};

const pipelines: Pipeline[] = [
  {
    name: "Babel",
    babel: { presets: [presetEnv({ targets: "node 8" })] },
    ...common,
    listings: ["first"],
  },
  {
    name: "SWC",
    swc: { jsc: { target: "es2022" }, module: { type: "commonjs", exportInteropAnnotation: true } },
    ...common,
  },
];

const eachKey = (body: string) =>
  `var _lib = require("./lib.js"); Object.keys(_lib).forEach(function (key) { ${body} });`;
const FORWARD =
  "Object.defineProperty(exports, key, { enumerable: true, get: function () { return _lib[key]; } });";
const SKIP_DEFAULT = 'if (key === "default" || key === "__esModule") return;';
const COPY = "for (var key in from) exports[key] = from[key];";

const FORMS = {
  assignment: "exports.join = lib.join || null;",
  "assignment by a string": 'module.exports["join"] = lib.join;',
  "an object": "const { join } = lib; module.exports = { big, join };",
  "a defined value": 'Object.defineProperty(exports, "join", { value: lib.join });',
  "a defined getter":
    'Object.defineProperty(exports, "join", { enumerable: true, get: function () { return lib.join; } });',
  "a definition on module.exports":
    'Object.defineProperty(module.exports, "join", { enumerable: true, value: lib.join });',
  "esbuild's annotation": "module.exports = lib; 0 && (module.exports = { join });",
  "esbuild's annotation of a re-export":
    'module.exports = lib; 0 && (module.exports = { ...require("./lib.js") });',
  "a re-export": 'module.exports = require("./lib.js");',
  "a spread re-export": 'module.exports = { big, ...require("./lib.js") };',
  "TypeScript's re-export": `function __exportStar(from) { ${COPY} } __exportStar(require("./lib.js"), exports);`,
  "Babel's re-export": `var _exportNames = {};
    ${eachKey(`${SKIP_DEFAULT}
      if (Object.prototype.hasOwnProperty.call(_exportNames, key)) return;
      if (key in exports && exports[key] === _lib[key]) return;
      ${FORWARD}`)}`,
  "Babel's loose re-export": eachKey(
    `${SKIP_DEFAULT} if (key in exports && exports[key] === _lib[key]) return; exports[key] = _lib[key];`,
  ),
  "Rollup's re-export": eachKey(
    `if (key !== "default" && !Object.prototype.hasOwnProperty.call(exports, key)) ${FORWARD}`,
  ),
  "Rollup's older re-export": eachKey(
    `if (key !== "default" && !exports.hasOwnProperty(key)) ${FORWARD}`,
  ),
  "a compiled export": "export const join = lib.join;",
  "a compiled export from": 'export { join } from "./lib.js";',
  "a compiled export star": 'export * from "./lib.js"; export const own = 1n;',
};

export const commonJsExports: Case[] = Object.entries(FORMS).map(([name, form]) => ({
  name: `Node's import of ${name}`,
  pipelines: pipelines.map((pipeline) => ({
    ...pipeline,
    slow: !/getter|Babel's re|star/.test(name),
  })),
  files: { "src/lib.js": "exports.join = (a, b) => `${a}-${BigInt(b) + 1n}`;" },
  main: `${REQUIRE_DATA} const lib = require("./lib.js");\n${form}\n${PRINT_BIGINTS}`,
  prints: /\n1-3$/,
}));
