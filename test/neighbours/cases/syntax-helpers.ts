// Transforms of syntax write operators of their own, or move ours into helpers that are not compiled.
import { IMPORT_DATA, PRINT_BIGINTS, type Case, type Pipeline } from "../harness/case";
import { presetEnv } from "./pipelines";

const plugins = ["@babel/plugin-transform-runtime"];

const pipelines = [
  { name: "inline helpers", babel: { presets: [presetEnv()] } },
  {
    name: "inline helpers in loose mode",
    babel: { presets: [presetEnv({ loose: true })] },
    slow: true,
  },
  { name: "@babel/runtime", babel: { plugins, presets: [presetEnv()] } },
  {
    name: "@babel/runtime in loose mode",
    babel: { plugins, presets: [presetEnv({ loose: true })] },
    slow: true,
  },
  {
    name: "SWC's helpers",
    swc: { env: { targets: "ie 11" }, module: { type: "commonjs" } },
    slow: true,
  },
].map((pipeline): Pipeline => ({ ...pipeline, tool: "files" }));

const SYNTAX = [
  [
    "typeof",
    `print([big, name, null, Symbol()].map((x) => [typeof x, typeof x === "object", typeof x === "bigint"]));`,
    "bigint,false,true",
  ],
  [
    "keys and spread",
    `const { [big]: found, [zero]: none = zero, ...rest } = { [same]: 1n, [-big]: 2n, ...big, ...{ name } };
    print(found, none, Object.keys(rest), { get [big]() { return 3n; } }[same]);`,
    "1 0 -9007199254740993,name",
  ],
  [
    "classes",
    `class Base { get x() { return big; } set x(y) { print(y); } }
    class Counter extends Base {
      static #made = 0n; #n = zero; [big] = 2n ** 3n;
      step() { return [this.#n++, ++this.#n, (this.#n **= 3n), (this.#n &&= -this.#n), super.x++, (super.x **= 2n), Counter.#made--]; }
    }
    print(new Counter().step(), new Counter()[same], big instanceof Object);`,
    "0,2,8,-8,9007199254740993",
  ],
  [
    "optional chains and logical assignment",
    `const box = { zero, big };
    print(box.zero ?? 1, box?.zero?.toString(2), box?.zero ? 1 : 2, (box.zero ||= 4n), (box.big &&= zero), (box.none ??= zero) || name);`,
    "0 0 2 4 0 Ada",
  ],
  [
    "generators and async functions",
    `function* count(to) {
      for (let i = zero; i < to; i++) switch (i) { case 1n: continue; default: if (yield i) return; }
    }
    async function total(sum = zero) {
      const steps = count(4n);
      for (let step; !(step = steps.next(zero)).done; ) sum += ((await step.value) && (await big) * step.value) ** 2n;
      return (await zero) ? 0 : sum;
    }
    total().then((sum) => print("total", sum));`,
    `total ${13n * 9007199254740993n ** 2n}`,
  ],
];

export const syntaxHelpers: Case[] = SYNTAX.map(([name, code, prints], index) => ({
  name: `${name} for ES5`,
  pipelines: pipelines.map((pipeline) => ({ slow: index > 0, ...pipeline })),
  untouchedControl: true,
  main: `${IMPORT_DATA}\n${code}\n${PRINT_BIGINTS}`,
  prints,
}));
