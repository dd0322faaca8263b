import { render, testInChromium } from "./chromium";
import { installExample } from "./example";
import { NEWER_NODE, testScriptRecipe, testSiteRecipe } from "./recipes";

testScriptRecipe("esbuild", "node8");
testScriptRecipe("rollup", "node0.12");
testScriptRecipe("rolldown", "node8");

testSiteRecipe("vue-cli", { folder: "dist", polyfillUses: 4 });
testSiteRecipe("nuxt", { folder: ".output/public", sources: "app" });
testSiteRecipe("parcel", { folder: "dist" });
testSiteRecipe("create-react-app", { folder: "build" });
testSiteRecipe("next-13", { folder: "out" });
testSiteRecipe("angular", { folder: "dist/browser", packages: [NEWER_NODE] });

testInChromium("jsbi-script: a page uses the drop-in without a bundler", async () => {
  const project = installExample("jsbi-script");
  expect(await render(project.folder, project.read("index.html"), { bigint: false })).toBe(
    `<p id="page">${2n ** 127n - 1n}</p>`,
  );
});
