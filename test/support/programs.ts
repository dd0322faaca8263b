// Turns the body of a function into a program, and runs programs natively and on old engines.
import { transformSync } from "@babel/core";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import vm from "node:vm";
import { DEBIAN_ENGINES, findBinary, getEngine, type EngineName } from "./engines";
import { root, runtimeDist } from "./paths";
import { REMOVE_BIGINT } from "./realm";

/** A script that sets `outcome` to the body's result as a string, or to the name of its error. */
export function asProgram(body: string) {
  return `var outcome;
try { outcome = String((function () {\n${body}\n})()); } catch (error) { outcome = "throws " + error.name; }`;
}

export function runNatively(program: string): string {
  const context = vm.createContext({});
  vm.runInContext(program, context);
  return context.outcome;
}

/** Compiles away the syntax, other than BigInt's, that the targets lack. */
export function downlevel(code: string, targets: object) {
  return transformSync(code, {
    sourceType: "script",
    presets: [["@babel/preset-env", { targets, modules: false }]],
    cwd: root,
    babelrc: false,
    configFile: false,
  })!.code!;
}

/** ES5 source that defines a `require` which gives the runtime. */
export function runtimePrelude() {
  const runtime = readFileSync(join(runtimeDist, "script/index.js"), "utf8");
  return `var require = (function (runtime) {
  (function (exports, module) {${runtime}})(runtime, {});
  return function () { return runtime; };
})({});\n`;
}

export const SKIPPED = "skipped";

function withReport(program: string, needs: string[]) {
  const checks = needs.map((need) => `if (typeof ${need} === "undefined") return false;`).join(" ");
  return `if ((function () { try { ${checks} return true; } catch (error) { return false; } })()) {
  (function () {${program}\n;print(JSON.stringify(outcome));})();
} else print('"${SKIPPED}"');`;
}

/** Runs each compiled program in a fresh realm of the engine. Returns their outcomes. */
export function runOnEngine(
  name: EngineName,
  programs: { code: string; needs: string[] }[],
  setUp = "",
): string[] {
  const engine = getEngine(name);
  const prelude = runtimePrelude() + setUp;
  const scripts = programs.map(({ code, needs }) => withReport(code, needs));
  if (name in DEBIAN_ENGINES && findBinary(name)) {
    return scripts.map((script) => {
      try {
        return JSON.parse(engine.run(prelude + script));
      } catch (error) {
        return `crashes: ${(error as Error).message}`;
      }
    });
  }
  // A new realm of a stand-in engine has BigInt again.
  const prepare = findBinary(name) || name === "node10" ? "" : REMOVE_BIGINT;
  const output = engine.run(`
    var vm = require("vm"), prelude = new vm.Script(${JSON.stringify(prepare + prelude)});
    ${JSON.stringify(scripts)}.forEach(function (script) {
      var context = vm.createContext({ print: print });
      prelude.runInContext(context);
      try { vm.runInContext(script, context); } catch (error) { print(JSON.stringify("crashes: " + error)); }
    });`);
  return output
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}
