// No Lynx engine runs here. The scripts of its two threads, which Rspeedy leaves behind when it
// debugs, run in a realm without BigInt, where a stand-in answers for all that Lynx provides.
import type { Project } from "../install/projects";
import { createRealm } from "../support/realm";
import * as example from "./example";

const FOLDER = "dist/.lynx/main";

const LYNX = `
  var printed = [], factories = {};
  var anything = new Proxy(function () {}, {
    get(target, key) {
      if (key === "warn") return (text) => printed.push(text);
      if (key === Symbol.toPrimitive) return () => "";
      return typeof key === "symbol" || key.startsWith("__") ? target[key] : anything;
    },
    apply: () => anything,
    construct: () => anything,
  });
  var console = anything, lynx = anything, lynxCoreInject = anything, SystemInfo = anything;
  var tt = {
    define: (name, factory) => (factories[name] = factory),
    require: (name) => factories[name](...Array(factories[name].length).fill(anything)),
  };`;

let project: Project;
beforeAll(() => {
  project = example.installExample("lynx");
  project.run(["npm", "run", "build"], { DEBUG: "rspeedy" });
}, example.BUILD_TIMEOUT);

test.each(["main-thread", "background"])("the %s script runs without BigInt", (thread) => {
  const file = `${FOLDER}/${project.list(FOLDER).find((name) => name.startsWith(thread) && name.endsWith(".js"))}`;
  example.expectNoBigInt(project, file, 2019);
  const realm = createRealm({ bigint: false, prepare: LYNX });
  realm.run(project.read(file));
  expect(realm.run("printed[0]")).toBe(example.nativeReport(project));
});
