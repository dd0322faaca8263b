import { inlineCalls } from "../../build-steps/inline";

const DECLARATION = "var limit = 3; function at(a, i) { return i < limit ? a[i].i : 0; }";
const inline = (code: string) =>
  inlineCalls(DECLARATION + code, ["at"])
    .replace(/\s+/g, " ")
    .replace(/^.*?\} /, "");

test("puts simple arguments in the places of the parameters, and not of properties", () => {
  expect(inline("function f(i, a) { return 2 * at(i, a + 1); }")).toBe(
    "function f(i, a) { return 2 * (a + 1 < limit ? i[a + 1].i : 0); }",
  );
});

test.each([
  ["an argument has an effect", "function f(a, i) { return at(a, i++); }"],
  ["an argument is missing", "function f(a) { return at(a); }"],
  ["the name is another function's", "function f(at, i) { return at(i, i); }"],
  ["it runs at load", "var first = at(list, 0);"],
])("keeps the call where %s", (_, code) => {
  expect(inline(code)).toBe(code);
});

test("refuses to let the caller's variable capture one of the body's", () => {
  expect(() => inline("function f(a, limit) { return at(a, 0); }")).toThrow("at needs limit");
});
