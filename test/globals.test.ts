// Which files put BigInt and its arrays on the global object.
import { compilers } from "./support/compilers";

const ALL = "installGlobals";
const BIGINT = "installGlobalBigInt";

describe.each(compilers)("$name", ({ compile }) => {
  function installerOf(code: string, options: object = { mode: "runtime" }) {
    const sourceType = /\b(import|export) /.test(code) ? "module" : "script";
    return /installGlobal\w+/.exec(compile(code, { sourceType, options }))?.[0];
  }

  test.each([
    ["use(globalThis[name])", ALL],
    ["use(name in window)", ALL],
    ["use(self?.[kind + 'Array'])", ALL],
    ["const { [name]: found } = global", ALL],
    ["function f() { return b[name]; } var a = x ? self : y || window, b; b = a;", ALL],
    ["(function (root) { use(root[name]); })(this)", ALL],
    ["(function () { var root = this; use(root[name]); }).call(this)", ALL],
    ["use((0, eval)('this')[name])", ALL],
    ["const root = x ? self : global; use(root.BigUint64Array)", ALL],
    ["import root from 'core-js-pure/actual/global-this'; use(root[name])", ALL],
    ["lookUp(window, 'BigInt64Array')", ALL],
    ["const root = x ? self : global; use(root.BigInt)", BIGINT],
    ["export const root = window", BIGINT],
    ["const root = x || globalThis; export { root }", BIGINT],
    ["module.exports = window", BIGINT],
    ["function f() { return new Function('return this')(); }", BIGINT],
    ["use({ root: globalThis })", BIGINT],
    ["use(globalThis.BigInt, 'BigInt' in self, BigInt(1), other[name], other.BigInt)", undefined],
    ["const root = x ? self : global; root.setTimeout(f); root[name] = 1", undefined],
    [
      "listen(window, 'resize'); use(window[0], window[vendor + 'Frame'], self[`on${x}`])",
      undefined,
    ],
    ["const KEY = '__state__'; use(globalThis[KEY])", undefined],
    ["function f(name) { var self = this; return self[name]; }", undefined],
    ["(function (g, f) { g = x ? globalThis : g || self; f(g.lib = {}); })(this, h)", undefined],
  ])("%s", (code, expected) => expect(installerOf(code)).toBe(expected));

  test("the option overrides it", () => {
    expect(installerOf("use(1)", { mode: "runtime", globals: true })).toBe(ALL);
    expect(installerOf("use(self[name])", { mode: "runtime", globals: false })).toBeUndefined();
    expect(installerOf("use(self[name])", { mode: "runtime", globals: "auto" })).toBe(ALL);
    expect(() => installerOf("", { globals: "yes" })).toThrow();
  });

  test("only what a target lacks counts", () => {
    const both = (options: object) =>
      ["use(self[name])", "use(globalThis)"].map((code) => installerOf(code, options));
    expect(both({ targets: "safari 14" })).toEqual([ALL, undefined]);
    expect(both({ targets: "chrome 100", globals: true })).toEqual([undefined, undefined]);
  });
});
