// Module transforms, which rewrite each change of an exported variable. Each runs in a real loader.
import { IMPORT_DATA, PRINT_BIGINTS, type Case, type Pipeline } from "../harness/case";
import { presetEnv } from "./pipelines";

const REQUIRE_JS = `
  var requirejs = require("requirejs");
  requirejs.config({ baseUrl: "out", nodeRequire: require, nodeIdCompat: true });
  requirejs(["main"], function () {}, function (error) { throw error; });`;

const SYSTEM_JS = `
  var System = require("systemjs").System;
  System.addImportMap({ imports: { "@anybigint/runtime": "app:runtime" } });
  System.set("app:runtime", require("@anybigint/runtime"));
  System.import("file://" + __dirname + "/out/main.js");`;

const LOADERS: [format: string, loader: string, start?: string][] = [
  ["commonjs", "Node"],
  ["amd", "RequireJS", REQUIRE_JS],
  ["umd", "Node"],
  ["umd", "RequireJS", REQUIRE_JS],
  ["systemjs", "SystemJS", SYSTEM_JS],
];

const pipelines = LOADERS.flatMap(([format, loader, start]): Pipeline[] => {
  const name = `${format} in ${loader}`;
  const common = {
    tool: "files",
    start,
    engine: format === "systemjs" ? "realm" : "node8",
  } as const;
  const presets = [presetEnv({ modules: format })];
  const plugins = [`@babel/plugin-transform-modules-${format}`];
  const swc = { env: { targets: "ie 11" }, module: { type: format } };
  return [
    { name: `preset-env's ${name}`, babel: { presets }, ...common },
    {
      name: `Babel's plugin for ${name}`,
      babel: { plugins, presets: [presetEnv({ modules: false })] },
      ...common,
      slow: true,
    },
    { name: `SWC's ${name}`, swc, ...common, slow: true },
    {
      name: `preset-env's ${name} with native bigints`,
      babel: { presets },
      ...common,
      options: { mode: "native" },
      engine: "native",
      slow: true,
    },
  ];
});

export const moduleFormats: Case[] = [
  {
    name: "exported bigints that change",
    pipelines,
    untouchedControl: true,
    files: {
      "src/counter.js": `
        export let n = 9007199254740993n, count = 0;
        let hidden = 0n;
        export { hidden as shown, n as alias };
        export const steps = [
          () => n++, () => ++n, () => { n--; }, () => (n += 1n), () => (n **= 2n), () => (n >>= 60n),
          () => ([n, hidden] = [n - n, n]), () => (n ||= 7n), () => (n &&= -n), () => hidden--, () => count++,
          () => { for (n of [2n, 3n]) hidden *= n; },
        ];
        export default function twice(x = 2n ** 64n) { return x + x; }
        n++;`,
      "src/all.js": `export * from "./counter.js"; export { default as twice } from "./counter.js"; export const own = 1n;`,
    },
    main: `${IMPORT_DATA}
      import { n, alias, shown, count, steps } from "./counter.js";
      import * as all from "./all.js";
      for (const step of steps) print(step(), n, alias, shown, count, all.n === n, n ? typeof n : "zero");
      print(all.twice(), all.own + n, Object.keys(all).sort());
      ${PRINT_BIGINTS}`,
    prints: "9007199254740994 9007199254740995 9007199254740995 0 0 true bigint",
  },
  {
    name: "a cycle that calls a function before its file has started",
    // AMD has no such cycles.
    pipelines: pipelines
      .filter(({ name }) => /commonjs|systemjs/.test(name))
      .map((pipeline) => ({ ...pipeline, slow: true })),
    untouchedControl: true,
    files: {
      "src/early.js": `import { find } from "./find.js"; export const place = find(2n ** 64n + 1n);`,
      "src/find.js": `
        export { place } from "./early.js";
        export function find(n, step = 2n ** 64n) { return [0n, step + 1n].indexOf(n); }`,
    },
    main: `import { place } from "./find.js"; print("place", place);`,
    prints: "place 1",
  },
];
