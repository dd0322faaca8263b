import { babel } from "../../../test/support/compilers";

function warningsFor(code: string, options: object = {}) {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  babel.compile(code, { filename: "/app/input.js", options: { mode: "runtime", ...options } });
  const messages = warn.mock.calls.map(([message]) => message);
  warn.mockRestore();
  return messages;
}

test.each([
  ['eval("2n ** 64n")', "is not compiled"],
  ['new Function("return BigInt(1)")', "is not compiled"],
  ["worker.postMessage({ ids: [1n] })", "pack(value)"],
  ["postMessage(BigInt(x))", "pack(value)"],
  ["Atomics.add(array, 0, 1n)", "Atomics does not accept"],
  ["({ valueOf() { return 1n; } })", "exactCoercion"],
])("%s gets a warning with its place", (code, cause) => {
  const [message, ...others] = warningsFor(`\n${code}`);
  expect(others).toEqual([]);
  for (const part of ["/app/input.js", cause, "(2:", "2 |"]) expect(message).toContain(part);
});

test.each([
  'eval("1 + n")',
  "worker.postMessage({ id })",
  "Atomics.add(array, 0, 1)",
  "({ valueOf() { return 1; } })",
])("%s gets none", (code) => expect(warningsFor(code)).toEqual([]));

test("exactCoercion settles the warning about valueOf", () => {
  expect(warningsFor("({ valueOf: () => 1n })", { exactCoercion: true })).toEqual([]);
});
