// The plugin beside Babel's presets, and on what they and it produce.
import { buildExternalHelpers, transformSync, traverse } from "@babel/core";
import { generate } from "@babel/generator";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { parse } from "acorn";
import { readExecutingCases } from "../../../test/support/fixtures";
import { asProgram, runNatively, runOnEngine } from "../../../test/support/programs";
import { createRealm } from "../../../test/support/realm";
import plugin from "..";

const ours = [plugin, { mode: "runtime", warnings: false }];
const env = ["@babel/preset-env", { targets: "ie 11" }];

/** What @babel/plugin-external-helpers does. */
const externalHelpers = ({ types: t }) => ({
  name: "external-helpers",
  pre: (file) =>
    file.set("helperGenerator", (name) =>
      t.memberExpression(t.identifier("babelHelpers"), t.identifier(name)),
    ),
});

function compile(code: string, options: object = {}) {
  const base = { filename: "input.js", babelrc: false, configFile: false, plugins: [ours] };
  return transformSync(code, { ...base, ...options });
}

/** Runs CommonJS modules, given by name, in a realm without BigInt. Returns the first's exports. */
function runModules(modules: Record<string, string>) {
  const realm = createRealm({ bigint: false });
  const loaded = new Map();
  function load(name: string) {
    if (!(name in modules)) return realm.require(name);
    if (!loaded.has(name)) {
      loaded.set(name, { exports: {} });
      realm.run(`(function (module, exports, require) {${modules[name]}\n})`)(
        loaded.get(name),
        loaded.get(name).exports,
        load,
      );
    }
    return loaded.get(name).exports;
  }
  return load(Object.keys(modules)[0]);
}

function permutations<T>(items: T[]): T[][] {
  if (items.length <= 1) return [items];
  return items.flatMap((item) =>
    permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}

describe("beside preset-env, preset-typescript and preset-react", () => {
  const source = `
    import type { Unused } from "./types";
    import { Unneeded } from "./types";
    enum Width { Byte = 8, Word = Byte << 1 }
    namespace Space { export const size = 1; }
    const React = { createElement: (_: string, props: { n: bigint }, child: unknown) => [props.n, child] };
    class Counter {
      static start: bigint = 2n ** 64n;
      #steps = 0n;
      constructor(private by: bigint, public value = Counter.start * by) {}
      *run(): Generator<bigint, void, Unused | Unneeded> { for (;;) { this.#steps++; yield (this.value **= this.by) % 1000n + this.#steps; } }
    }
    export let total = 0n;
    const closures = [];
    for (let i = 1n; i < 3n; i++) closures.push(() => (total += i << BigInt(Width.Word)));
    closures.forEach((add) => add());
    (Space as any).size = 3n;
    const [first, second] = new Counter(2n).run();
    export const result = \`\${total++} \${first} \${second} \${<p n={Space.size * 2n}>{(total - total) && "no"}</p>} \${typeof total}\`;
  `;
  const presets = ["@babel/preset-typescript", "@babel/preset-react"];
  const native: any = {};
  new Function(
    "exports",
    compile(source, {
      filename: "input.tsx",
      presets,
      plugins: ["@babel/plugin-transform-modules-commonjs"],
    }).code,
  )(native);

  function check(options: object) {
    const { code } = compile(source, { filename: "input.tsx", ...options });
    parse(code, { ecmaVersion: 5 });
    const { result, total } = runModules({ main: code });
    expect([result, String(total)]).toEqual([native.result, String(native.total)]);
  }

  test("as a preset in each position", () => {
    // preset-typescript has to run before preset-env's class transform, with or without us.
    const orders = permutations([env, ...presets, { plugins: [ours] }]).filter(
      (order) => order.indexOf(env) < order.indexOf(presets[0]),
    );
    expect(orders).toHaveLength(12);
    for (const order of orders) check({ presets: order, plugins: [] });
  });

  test("before and after modules-commonjs", () => {
    for (const plugins of permutations([ours, "@babel/plugin-transform-modules-commonjs"]))
      check({ presets: [env, ...presets], plugins });
  });

  test("with preset-env in loose mode", () => {
    const loose = ["@babel/preset-env", { targets: "ie 11", loose: true }];
    const { code } = compile("const n = [2n ** 64n][0]; export default `${n}px`;", {
      presets: [loose],
    });
    expect(runModules({ main: code }).default).toBe("18446744073709551616px");
  });
});

describe("the executing cases", () => {
  const cases = readExecutingCases();
  const programs = cases.map(({ body }) => asProgram(body));
  const script = { sourceType: "script" };

  function expectNativeOutcomes(compiled: string[]) {
    const outcomes = runOnEngine(
      "node8",
      compiled.map((code, index) => ({ code, needs: cases[index].needs })),
    );
    const wrong = cases.filter(
      (_, index) =>
        outcomes[index] !== "skipped" && outcomes[index] !== runNatively(programs[index]),
    );
    expect(wrong.map(({ title }) => title)).toEqual([]);
  }

  test("in one pass with preset-env", () => {
    expectNativeOutcomes(
      programs.map((program) => compile(program, { ...script, presets: [env] }).code),
    );
  });

  test("compiled twice", () => {
    const presets = [["@babel/preset-env", { targets: "node 8" }]];
    expectNativeOutcomes(
      programs.map(
        (program) => compile(compile(program, script).code, { ...script, presets }).code,
      ),
    );
  });
});

test("an import cycle may call a function before its file has started", () => {
  const toCommonJs = (code: string) =>
    compile(code, { plugins: [ours, "@babel/plugin-transform-modules-commonjs"] }).code;
  const { result } = runModules({
    first: toCommonJs(`export { result } from "second";
      export function find(n, step = 2n ** 64n) { return [0n, step + 1n].indexOf(n); }`),
    second: toCommonJs(`import { find } from "first"; export const result = find(2n ** 64n + 1n);`),
  });
  expect(result).toBe(1);
});

test.each([
  ["a module", "input.js", "export default 1n", "import"],
  ["a file with no sign either way", "input.js", "f(1n)", "import"],
  ["CommonJS that Babel parsed as a module", "input.js", "module.exports = 1n", "var"],
  ["a .cjs file", "input.cjs", "f(1n)", "var"],
  ["a .mjs file that mentions require", "input.mjs", "f(typeof require, 1n)", "import"],
])("%s loads the runtime its own way", (_, filename, code, start) => {
  expect(compile(code, { filename }).code.split(" ")[0]).toBe(start);
});

test("the source map leads from a helper call and a constant back to what was written", () => {
  const { code, map } = compile("export function f(a) {\n  return   a  *  12n;\n}", {
    sourceMaps: true,
  });
  const lines = code.split("\n");
  const line = lines.findIndex((text) => text.includes("return"));
  const origin = (text: string) =>
    originalPositionFor(new TraceMap(map), { line: line + 1, column: lines[line].indexOf(text) });
  expect(origin("_MUL")).toMatchObject({ line: 2, column: 11 });
  expect(origin("_12n")).toMatchObject({ line: 2, column: 17 });
});

describe("other plugins see the source as written", () => {
  const source = "export function f(a, b) { a.b.c++; return a.x && `${a ** b}${5n}`; }";

  /** A plugin that prints the tree in each of its hooks. */
  function witness(seen: string[]) {
    const note = ({ node }) => void seen.push(generate(node).code);
    return () => ({
      pre: (file) => note(file.path),
      visitor: { Program: { enter: note, exit: note }, Function: note },
      post: (file) => note(file.path),
    });
  }

  test.each<[string, (other, us) => object]>([
    ["listed before ours", (other, us) => ({ plugins: [other, ...us] })],
    ["listed after ours", (other, us) => ({ plugins: [...us, other] })],
    ["in a preset", (other, us) => ({ plugins: us, presets: [{ plugins: [other] }] })],
    [
      "in a later pass",
      (other, us) => ({ plugins: us, passPerPreset: true, presets: [{}, { plugins: [other] }] }),
    ],
  ])("%s", (_, configure) => {
    const [beside, alone] = [[], []];
    expect(compile(source, configure(witness(beside), [ours])).code).toContain("_5n");
    compile(source, configure(witness(alone), []));
    expect(beside).toHaveLength(5);
    expect(beside).toEqual(alone);
  });
});

test("a plugin may inherit from ours, and ours may be listed twice", () => {
  const source = "export const f = (a) => a * 5n;";
  const heir = [() => ({ inherits: plugin }), ours[1]];
  expect(compile(source, { plugins: [heir] }).code).toBe(compile(source).code);
  expect(compile(source, { plugins: [ours, heir] }).code).toBe(compile(source).code);
});

test("a plugin may hand the file's list of plugins to a compilation of its own", () => {
  let inner;
  const nesting = () => ({
    post({ opts }) {
      if (opts.filename.endsWith("input.js"))
        inner = compile("f(7n)", { filename: "inner.js", plugins: opts.plugins }).code;
    },
  });
  expect(compile("f(5n)", { plugins: [ours, nesting] }).code).toContain("f(_5n)");
  expect(inner).toContain("f(_7n)");
});

test("a node that another plugin put into two functions is lowered in each", () => {
  const share = () => ({
    visitor: {
      Program({ node }) {
        const [first, second] = node.body.map(({ declaration }) => declaration.body.body[0]);
        second.argument = first.argument;
      },
    },
  });
  const { code } = compile(
    "export function f(a) { return a() && 1; } export function g(a) { return; }",
    {
      plugins: [ours, share, "@babel/plugin-transform-modules-commonjs"],
    },
  );
  const { f, g } = runModules({ main: code });
  expect([f(() => 0), g(() => 2)]).toEqual([0, 1]);
});

test("a caller that asks for the tree finds the bindings that were added", () => {
  let references;
  traverse(compile("export function f(a) { return a * 5n; }", { ast: true }).ast, {
    Function: ({ scope }) => void (references = scope.getBinding("_5n")?.references),
  });
  expect(references).toBe(1);
});

describe("syntax that preset-env replaces before we see it", () => {
  const source = `
    const [n, text] = [5n, "ab"];
    const { ...rest } = n;
    function* keys() { for (const key in n) yield key; }
    export const result = [
      n ** n, (({ a }) => (a **= 2n))({ a: n }), 2 ** 3, typeof n, typeof BigInt, typeof missing,
      Object.keys({ ...n, ...text }), Object.keys(rest), [...keys()], n instanceof Object,
      (() => { try { return Math.pow(n, n); } catch (error) { return error.name; } })(),
    ].join("|");`;
  const expected = "3125|25|8|bigint|function|undefined|0,1|||false|TypeError";

  test.each([false, true])("with inline helpers, loose: %s", (loose) => {
    const presets = [["@babel/preset-env", { targets: "ie 11", loose }]];
    const { code } = compile(source.replace("[...keys()]", "Array.from(keys())"), { presets });
    expect(runModules({ main: code }).result).toBe(expected);
  });

  test("with helpers from a module that is not compiled", () => {
    const helpers = `${buildExternalHelpers(undefined, "var")}`;
    const { code } = compile(source, { presets: [env], plugins: [ours, externalHelpers] });
    expect(runModules({ main: `${helpers}\n${code}` }).result).toBe(expected);
  });

  test("around a yield", () => {
    const { code } = compile(
      `function* ask() {
        return [typeof (yield), Object.is(5n, yield), 2n ** (yield), Object.keys({ ...(yield) }), Number(Number(yield))];
      }
      const asking = ask();
      let step = asking.next();
      while (!step.done) step = asking.next(4n + 1n);
      export const result = step.value.join();`,
      { presets: [env] },
    );
    expect(runModules({ main: code }).result).toBe("bigint,true,32,,5");
  });

  test("around a yield, where the function is named in another way", () => {
    const { code } = compile(
      `function* ask() {
        const results = [];
        try { Reflect["has"](yield, "a"); } catch (error) { results.push(error.name); }
        try { globalThis.Reflect.get(yield, "a"); } catch (error) { results.push(error.name); }
        return [...results, globalThis.Number(yield)];
      }
      const asking = ask();
      let step = asking.next();
      while (!step.done) step = asking.next(5n);
      export const result = step.value.join();`,
      { presets: [env] },
    );
    expect(runModules({ main: code }).result).toBe("TypeError,TypeError,5");
  });

  describe.each([
    "const get = Reflect.get, box = Object;",
    "var { get } = Reflect, { Object: box } = globalThis;",
    "let owner = globalThis.Reflect, get = owner.get, box = globalThis['Object'];",
  ])("around a yield, after %s", (aliases) => {
    const uses = `try { results.push(get(yield, "small")); } catch (error) { results.push(error.name); }
      results.push(typeof box(yield), typeof box(5n));`;
    test.each([
      ["in the generator", `function* ask() { ${aliases} ${uses} }`],
      ["in its loop", `function* ask() { for (let i = 0; i < 1; i++) { ${aliases} ${uses} } }`],
      ["before it", `${aliases} function* ask() { ${uses} }`],
      ["after it", `function* ask() { ${uses} } ${aliases}`],
    ])("%s", (_, generator) => {
      const { code } = compile(
        `const results = [];
        ${generator}
        const asking = ask();
        while (!asking.next(5n).done);
        export const result = results.join();`,
        { presets: [env] },
      );
      expect(runModules({ main: code }).result).toBe("TypeError,object,object");
    });
  });

  test("around a yield, a variable that changes meanwhile is read first", () => {
    const { code } = compile(
      `let convert = Number;
      function* ask() { return convert(yield); }
      const asking = ask();
      asking.next();
      convert = String;
      export const result = asking.next(5n).value;`,
      { presets: [env] },
    );
    expect(runModules({ main: code }).result).toBe(5);
  });

  test.each(["amd", "umd"])(
    "%s declares its temporaries after other transforms' own",
    (modules) => {
      const { code } = compile(
        `export let count = 1;
      export const result = [[5n][1] ?? 6n, count++, count].join();`,
        { presets: [["@babel/preset-env", { targets: "ie 11", modules }]] },
      );
      const define = `var define = Object.assign(function (names, factory) {
      factory(exports, require(names[1]));
    }, { amd: true });`;
      expect(runModules({ main: `${define}\n${code}` }).result).toBe("6,1,2");
    },
  );

  test("Babel's helpers and arithmetic on Numbers come out as without us", () => {
    const plain = "export class A extends B { [k]() { const x = 3; return [x ** 2, typeof x]; } }";
    const options = { presets: [["@babel/preset-env", { targets: "ie 11", modules: false }]] };
    expect(compile(plain, options).code).toBe(compile(plain, { ...options, plugins: [] }).code);
  });

  test("a constant stays proven after it became a var", () => {
    const { code } = compile("const a = 5n; export const f = () => a * a;", { presets: [env] });
    expect(code).toContain("_multiply(a, a)");
  });
});
