// What the release at e3de396 wrote must keep working on today's runtime. Never regenerate `stored`:
// the compiled files are source.txt in "runtime" mode, and packed.json is `pack` of value.txt.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { babel } from "../support/compilers";
import { getEngine } from "../support/engines";
import { runtimePrelude } from "../support/programs";
import surface from "./stored/surface.json";

const stored = (name: string) => readFileSync(join(__dirname, "stored", name), "utf8");
const runNatively = (script: string) => getEngine("current").run(script).split("\n");

const engines = [
  { ...getEngine("node8"), bigint: "undefined" },
  { ...getEngine("current"), bigint: "function" },
];

function runCompiled(engine: (typeof engines)[number], code: string) {
  const script = `print(typeof BigInt);(function () {${runtimePrelude()}${code}\n})();`;
  const [bigint, ...lines] = engine.run(script).split("\n");
  expect(bigint).toBe(engine.bigint);
  return lines;
}

describe.each(["compiled-by-babel.txt", "compiled-by-swc.txt"])("%s", (file) => {
  test("uses each export of that runtime that a compiler emits", () => {
    const isUsed = (name: string) => stored(file).includes(`_${name} = require(`);
    expect(surface.runtime.index.filter((name) => !isUsed(name))).toEqual(["NE", "pack", "unpack"]);
  });

  test.each(engines)("does on $label what its source does natively", (engine) => {
    expect(runCompiled(engine, stored(file))).toEqual(runNatively(stored("source.txt")));
  });
});

/** Prints each part of `value`, with the kind of each object and which objects are the same. */
const PRINT_VALUE = `
  var seen = [];
  (function visit(path, part) {
    if (typeof part !== "object" || part === null) {
      return print([path, typeof part, Object.is(part, -0) ? "-0" : String(part)].join(" "));
    }
    if (seen.indexOf(part) >= 0) return print(path + " is object " + seen.indexOf(part));
    seen.push(part);
    var kind = Object.prototype.toString.call(part).slice(8, -1);
    print(path + " " + kind);
    var contents = part;
    if (kind === "Map" || kind === "Set") contents = Array.from(part);
    else if (kind === "ArrayBuffer") contents = Array.from(new Uint8Array(part));
    else if (kind === "Error") contents = [part instanceof RangeError, part.message, part.stack];
    else if (kind === "RegExp") contents = [String(part)];
    else if (part.buffer) contents = [part.buffer, part.byteOffset, part.byteLength, part[0]];
    else if (kind !== "Array" && kind !== "Object") contents = [part.valueOf()];
    Object.keys(contents).forEach(function (key) { visit(path + "." + key, contents[key]); });
  })("value", value);`;

test.each(engines)("packed.json unpacks on $label", (engine) => {
  const program = `var value = require("@anybigint/runtime").unpack(${stored("packed.json")});`;
  const expected = runNatively(stored("value.txt") + PRINT_VALUE);
  expect(expected).toContain(`value.primitives.2 bigint ${10n ** 30n}`);
  expect(runCompiled(engine, program + babel.compile(PRINT_VALUE))).toEqual(expected);
});
