// Forms that bundlers read without running them: specifiers, and tests that drop a branch.
import {
  PRINT_BIGINTS,
  REQUIRE_DATA,
  IMPORT_DATA,
  type Case,
  type Pipeline,
} from "../harness/case";
import { presetEnv } from "./pipelines";

type Bundler = "webpack" | "rspack" | "rollup" | "esbuild";

const WEBPACKS: Bundler[] = ["webpack", "rspack"];
const WITH_GLOBS: Bundler[] = [...WEBPACKS, "esbuild"];
const ALL: Bundler[] = [...WITH_GLOBS, "rollup"];

// For older targets, preset-env itself turns a template into calls that esbuild does not read.
const babel = { presets: [presetEnv({ targets: "node 8", modules: false })] };

function pipelinesOf(tool: Bundler): Pipeline[] {
  const both = tool === "rollup";
  return [
    { name: `${tool} with Babel`, tool, babel, listings: both ? undefined : ["first"], slow: true },
    { name: `${tool} with SWC`, tool, swc: {}, listings: both ? undefined : ["last"], slow: true },
  ];
}

const GREETING = "exports.word = `Hallo ${5n * 5n}`;";

const files = {
  // A bundler that cannot read a specifier's start takes in the whole folder, and fails on this.
  "src/unused.js": 'require("missing");',
  "src/words/de.js": GREETING,
  "src/words/1.js": GREETING,
  "src/words/2.js": GREETING,
  "src/texts/2.txt": "Hallo 25",
  "src/l/de.js": GREETING,
  "src/l/en.js": 'exports.word = "Hello";',
  "src/l/de.txt": "Hallo 25",
  "src/worker.js": 'require("worker_threads").parentPort.postMessage(`Hallo ${5n * 5n}`);',
  "src/umd.js": `
    (function (root, factory) {
      if (typeof define === "function" && define.amd) define(["./l/de.js"], factory);
      else if (typeof module === "object" && module.exports) module.exports = factory(require("./l/de.js"));
      else root.greeting = factory(root.de);
    })(this, function (de) { return { word: de.word }; });`,
  "src/rollup-umd.js": `
    (function (global, factory) {
      typeof exports === "object" && typeof module !== "undefined" ? factory(exports, require("./l/de.js")) :
      typeof define === "function" && define.amd ? define(["exports", "./l/de.js"], factory) :
      factory((global.greeting = {}), global.de);
    })(this, function (exports, de) { exports.word = de.word; });`,
  "src/marked.js": `
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.default = require("./l/de.js");`,
};

const show = (module: string) => `print(${module}.word);`;
const showLater = (specifier: string) =>
  `import(${specifier}).then((module) => print(module.word));`;
const showFile = (specifier: string) =>
  `import { readFileSync } from "fs"; print(readFileSync(new URL(${specifier}, import.meta.url)));`;
const MISSING = 'require("missing")';
const GERMAN = 'require("./l/de.js")';
/** The build fails unless the bundler sees that the test is false. */
const dead = (test: string) => `if (${test}) ${MISSING}; else ${show(GERMAN)}`;

const FORMS: [name: string, Bundler[], code: string][] = [
  ["require of a sum", WITH_GLOBS, show('require("./l/" + lang + ".js")')],
  ["require of a sum that ends in a variable", WEBPACKS, show('require("./words/" + lang)')],
  ["require of a template", WITH_GLOBS, show("require(`./l/${lang}.js`)")],
  ["require of a conditional", WITH_GLOBS, show('require(zero ? "./l/en.js" : "./l/de.js")')],
  [
    "require of a conditional in a sum",
    WITH_GLOBS,
    show('require("./l/" + (big === same ? lang : "en") + ".js")'),
  ],
  ["require of a default in a template", WITH_GLOBS, show("require(`./l/${zero || lang}.js`)")],
  [
    "require of a bigint in a sum",
    WITH_GLOBS,
    show('require("./words/" + (big - same + 1n) + ".js")'),
  ],
  [
    "require in a loop",
    WITH_GLOBS,
    `for (const each of [lang]) ${show('require("./l/" + each + ".js")')}`,
  ],
  ["import() of a sum", WITH_GLOBS, showLater('"./l/" + lang + ".js"')],
  ["import() of a template", WITH_GLOBS, showLater("`./l/${lang}.js`")],
  [
    "import() of a conditional",
    ["webpack", "esbuild"],
    showLater('zero ? "./l/en.js" : "./l/de.js"'),
  ],
  [
    "import() with a comment",
    WEBPACKS,
    showLater('/* webpackInclude: /de\\.js$/ */ "./l/" + lang + ".js"'),
  ],
  [
    "require.resolve of a sum",
    WEBPACKS,
    show('__webpack_require__(require.resolve("./l/" + lang + ".js"))'),
  ],
  [
    "require.resolve of a conditional",
    WEBPACKS,
    show(
      `(require.resolve(zero ? "./l/en.js" : "./l/de.js") === require.resolve("./l/de.js") && ${GERMAN})`,
    ),
  ],
  [
    "require.context",
    WEBPACKS,
    show('require.context("./" + "l", __LEVEL__ === 3, /\\.js$/)(`./${lang}.js`)'),
  ],
  ["require of a constant in a sum", WEBPACKS, show('require("./words/" + __LEVEL__ + ".js")')],
  ["new URL", WEBPACKS, showFile('"./l/" + "de.txt"')],
  ["new URL of a constant in a template", WEBPACKS, showFile("`./texts/${__LEVEL__}.txt`")],
  [
    "new Worker",
    WEBPACKS,
    `import { Worker } from "worker_threads";
    new Worker(new URL(\`./worker.js\`, import.meta.url), { name: "a" + name }).on("message", print);`,
  ],
  ["a branch behind typeof window", WEBPACKS, dead('typeof window !== "undefined"')],
  [
    "a branch behind typeof window as an object",
    WEBPACKS,
    dead('typeof window === "object" && window.document'),
  ],
  [
    "a branch behind typeof require and module",
    WEBPACKS,
    dead('typeof require !== "function" || typeof module !== "object"'),
  ],
  ["a branch behind typeof exports", WEBPACKS, dead('typeof exports != "object"')],
  ["a branch behind process.env", WITH_GLOBS, dead('process.env.MODE !== "production" && big')],
  ["a branch behind a constant", WITH_GLOBS, dead("__FEATURE__")],
  ["a branch behind a constant and a value", WITH_GLOBS, dead("__FEATURE__ && big")],
  ["a branch behind a compared constant", WITH_GLOBS, dead("__LEVEL__ === 3 || !__LEVEL__")],
  [
    "a constant in && and ?:",
    WITH_GLOBS,
    `__FEATURE__ && ${MISSING}; ${show(`(!__FEATURE__ ? ${GERMAN} : ${MISSING})`)}`,
  ],
  ["a branch behind a constant's property", WITH_GLOBS, dead("__BUILD__.debug")],
  ["a branch behind an ordered constant", WEBPACKS, dead("__LEVEL__ > 2")],
  ["a branch behind two constants", WITH_GLOBS, dead("__LEVEL__ === __FEATURE__")],
  [
    "a branch behind an optional constant",
    WITH_GLOBS,
    dead('typeof __FEATURE__ !== "undefined" && __FEATURE__'),
  ],
  ["a branch behind a literal", ALL, dead("false && big")],
  ["a UMD wrapper", ALL, show('require("./umd.js")')],
  ["Rollup's UMD wrapper", ALL, show('require("./rollup-umd.js")')],
  ["a default import of CommonJS", ALL, `import marked from "./marked.js"; ${show("marked")}`],
  ["a named import of CommonJS", ALL, `import { word } from "./l/de.js"; print(word);`],
];

export const bundlers: Case[] = FORMS.map(([name, tools, code], index) => ({
  name,
  pipelines: tools.flatMap(pipelinesOf).map((pipeline) => ({
    ...pipeline,
    // Node 8 has neither workers nor a global URL.
    engine: name.startsWith("new ") ? "realm" : "node8",
    slow: index > 0 || pipeline.tool === "rspack",
  })),
  files,
  main: `${/^import /.test(code) ? IMPORT_DATA : REQUIRE_DATA}\n${code}\n${PRINT_BIGINTS}`,
  prints: "Hallo 25",
}));
