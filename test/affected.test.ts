import { affectedBy } from "../scripts/affected";
import { readWorkspaces } from "../scripts/workspaces";

const rebuilt = (...files: string[]) =>
  affectedBy(files, readWorkspaces()).map(({ folder }) => folder.replace("packages/", ""));

test.each([
  ["packages/cli/src/cli.ts", ["cli"]],
  ["packages/swc-plugin/src/lib.rs", ["swc-plugin"]],
  ["packages/runtime/src/index.ts", ["runtime", "generated"]],
  ["packages/transform/src/index.ts", ["cli", "jest", "register", "unplugin", "vite-plugin"]],
])("a change of %s rebuilds %j", (file, expected) => expect(rebuilt(file)).toEqual(expected));

test("the rules rebuild both plugins, and the runtime before what is built into it", () => {
  const order = rebuilt("data/rules.json");
  expect(order).toEqual(expect.arrayContaining(["babel-plugin", "swc-plugin", "runtime"]));
  expect(order.indexOf("runtime")).toBeLessThan(order.indexOf("generated"));
});
