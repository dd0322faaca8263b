// Dependencies that were built over core-js-pure, whose polyfills no installer can reach.
import { buildSync } from "esbuild";
import { installNeighbours, neighboursFolder } from "./neighbours/harness/install";
import { compilers } from "./support/compilers";
import { getEngine } from "./support/engines";

const MODULES = {
  includes: "@babel/runtime-corejs3/core-js-stable/instance/includes",
  lastIndexOf: "core-js-pure/stable/array/last-index-of",
  indexOf: "core-js-pure/stable/array/virtual/index-of.js",
  filter: "@babel/runtime-corejs3/core-js/instance/filter",
  some: "core-js-pure/es/array/some",
  is: "core-js-pure/stable/object/is",
  keys: "core-js-pure/stable/object/keys",
  assign: "core-js-pure/stable/object/assign",
  ownKeys: "core-js-pure/stable/reflect/own-keys",
  stringify: "core-js-pure/stable/json/stringify",
  PureMap: "core-js-pure/stable/map",
  PureSet: "core-js-pure/actual/set/index.js",
  PureWeakMap: "core-js-pure/stable/weak-map",
  groupBy: "core-js-pure/actual/map/group-by",
  root: "core-js-pure/stable/global-this",
};

const BODY = `
  var big = 2n ** 64n, same = 4n ** 32n, list = [0n, big, 1], own = { includes: function () { return "own"; } };
  [
    function () { return [includes(list).call(list, same), includes("a1").call("a1", 1n), includes(own).call(own, same)]; },
    function () { return [lastIndexOf(list, same), lastIndexOf(list, same, 0), indexOf.call(list, same), indexOf.call(list, 1)]; },
    function () { return [filter(list).call(list, function (x) { return x; }), some([0n], function (x) { return x; })]; },
    function () { return [is(big, same), is(NaN, NaN), [big].map(keys)[0].length, keys(assign({}, { a: 1 }, big))]; },
    function () { return ownKeys(Object(big)).length; },
    function () { return ownKeys(big); },
    function () { return stringify([Object(big)]); },
    function () { return [new PureMap([[big, "found"]]).get(same), new PureSet([big]).union(new PureSet([same])).size]; },
    function () { return groupBy([1n, 3n, 2n], function (x) { return x % 2n + 6n; }).get(7n); },
    function () { return new PureWeakMap().set(big, 1); },
    function () { return root.BigInt(3) + 1n; },
  ].forEach(function (run) { try { print(String(run())); } catch (error) { print(error.name); } });`;

const load = (line: (name: string, specifier: string) => string) =>
  Object.entries(MODULES)
    .map(([name, specifier]) => line(name, specifier))
    .join("\n");

const SOURCES = {
  imported: load((name, from) => `import ${name} from "${from}";`),
  "required through an interop helper":
    "function interop(m) { return m && m.__esModule ? m : { default: m }; }" +
    load((name, from) => `var _${name} = interop(require("${from}")), ${name} = _${name}.default;`),
};

function bundle(contents: string, target: string) {
  const stdin = { contents, resolveDir: neighboursFolder };
  return buildSync({ stdin, bundle: true, write: false, target }).outputFiles[0].text;
}

beforeAll(installNeighbours);

describe.each(Object.entries(SOURCES))("%s", (how, header) => {
  const source = header + BODY;

  test.each(compilers)("$name gives native results, with core-js left uncompiled", (compiler) => {
    const expected = getEngine("current").run(bundle(source, "esnext"));
    expect(expected).toMatch(/^true,true,own\n1,-1,1,2\n/);
    const sourceType = how === "imported" ? "module" : "script";
    const code = bundle(compiler.compile(source, { sourceType }), "es5");
    for (const name of ["current", "node8", "node4", "node0.12", "duktape"] as const) {
      expect([name, getEngine(name).run(code)]).toEqual([name, expected]);
    }
  });
});
