import type { Project } from "../install/projects";
import { createRealm } from "../support/realm";
import { render, testInChromium } from "./chromium";
import * as example from "./example";

export const assetOf = (project: Project, name: RegExp, folder = "dist") =>
  `${folder}/assets/${project.list(`${folder}/assets`).find((file) => name.test(file))}`;

/** The page as a browser without modules reads it. */
export const withoutModules = (html: string) =>
  html
    .replace(/<script type="module".*?<\/script>/gs, "")
    .replaceAll("<script nomodule", "<script");

/** Tests the example on the given Vite, or on its own. Returns the way to the built project. */
export function testVite(...otherVersions: string[]) {
  let project: Project;
  beforeAll(
    () => void (project = example.buildExample("vite", ...otherVersions)),
    example.BUILD_TIMEOUT,
  );
  const asset = (name: RegExp) => assetOf(project, name);
  const [LEGACY, MODERN] = [/^index-legacy.*js$/, /^index.(?!legacy).*js$/];
  // Before plugin-legacy 8, the default modern targets include Safari 12.
  const sparesModern = otherVersions.length === 0;

  test("the legacy chunk is ES2019 or older, and mentions no BigInt", () => {
    example.expectNoBigInt(project, asset(LEGACY), 2019);
  });

  test.each(sparesModern ? [LEGACY] : [LEGACY, MODERN])("%s has one shaken runtime", (name) => {
    example.expectOneRuntime(project.read(asset(name)));
    example.expectShaken(project, project.read(asset(name)));
  });

  test(`the modern chunk is ${sparesModern ? "native" : "lowered"}`, () => {
    expect(example.check(project, asset(MODERN)).status).toBe(sparesModern ? 1 : 0);
    expect(example.hasRuntime(project.read(asset(MODERN)))).toBe(!sparesModern);
  });

  testInChromium.each([
    { chunks: "legacy", bigint: false },
    { chunks: "legacy", bigint: true },
    ...(sparesModern ? [] : [{ chunks: "modern", bigint: false }]),
    { chunks: "modern", bigint: true },
  ])("Chromium runs the $chunks chunks, BigInt present: $bigint", async ({ chunks, bigint }) => {
    const html = project.read("dist/index.html");
    const page = chunks === "legacy" ? withoutModules(html) : html;
    const type = bigint ? "bigint" : "object";
    expect(await render(project.path("dist"), page, { bigint })).toBe(
      `<p id="page" data-engine-type="${type}">${example.nativeReport(project)}</p>`,
    );
  });

  test("TypeScript, workers and a dependency that cannot see the runtime are compiled", () => {
    example.linkPackage(project);
    project.write(
      "more/worker.ts",
      'import { cube } from "linked"; self.result = `${cube(5n as bigint)}`;',
    );
    project.write("more/main.js", 'new Worker(new URL("./worker.ts", import.meta.url));');
    project.write("more/index.html", '<script type="module" src="./main.js"></script>');
    project.write(
      "more/vite.config.mjs",
      'import anybigint from "anybigint/vite"; export default { plugins: [anybigint()] };',
    );
    project.run(["npm", "run", "build", "--", "more"]);
    const worker = project.list("more/dist/assets").find((name) => name.startsWith("worker"));
    const realm = createRealm({ bigint: false, prepare: "var self = globalThis;" });
    realm.run(project.read(`more/dist/assets/${worker}`));
    expect(realm.run("result")).toBe("125");
    expect(example.check(project, "more/dist")).toEqual({ status: 0, findings: "" });
  });

  return () => project;
}
