// A literal in an excluded file is an error exactly when a target lacks BigInt, which shows what
// each plugin made of `targets` and `exclude`.
import browserslist from "browserslist";
import { resolve } from "node:path";
import { babel } from "../support/compilers";
import { describeHosts, transform } from "./hosts";

function isRejected(compile: () => unknown): boolean {
  try {
    compile();
    return false;
  } catch (error) {
    if (!error.message.includes("this file has no bigints")) throw error;
    return true;
  }
}

const excluding = (targets: unknown) => ({ targets, exclude: ["input.js"] });

const TARGETS = [
  ...["defaults", "> 0.5%, last 2 versions, not dead", "defaults, not op_mini all", "ie 11"],
  ...["ios >= 12", "ios >= 14", "ios 13.4", "safari 13.1", "Safari TP", "Firefox ESR"],
  ...["chrome 66", "chrome 67", "node 10.3", "node >= 10.4", "electron 3.1", "electron >= 4"],
  ...["last 2 chrome versions", "since 2015", "last 1 year and chrome > 0", "> 5% in US"],
  ...["supports bigint", "supports es6-module", "baseline 2019", "baseline widely available"],
  ...[
    "android >= 5",
    "and_chr >= 60",
    "and_ff >= 60",
    "and_chr >= 90",
    "op_mob >= 40",
    "op_mob > 63",
  ],
  ...["maintained node versions", "cover 99.5%", "ie 11 and chrome 100"],
  ...[["chrome 90", "safari 14"], ["chrome 90", "safari 13"], [], {}],
  ...[{ chrome: 67 }, { chrome: "66" }, { node: "v10.4.0" }, { node: 10.3 }, { node: true }],
  ...[{ node: "current" }, { safari: "tp" }, { ios_saf: "14" }, { hermes: "0.11" }, { rhino: "9" }],
  ...[{ esmodules: true }, { esmodules: false, node: 20 }, { browsers: ["ie 11"], node: 20 }],
].map((targets) => [targets]);

const EXCLUSIONS: [pattern: string, filename: string, isExcluded: boolean][] = [
  ["react", "node_modules/react/cjs/a.js", true],
  ["react", "node_modules/react-dom/a.js", false],
  ["react", "node_modules/.pnpm/react@19/node_modules/react/a.js", true],
  ["react", "node_modules/react/node_modules/inner/a.js", false],
  ["react*", "node_modules/react-dom/a.js", true],
  ["@scope/*", "node_modules/@scope/name/a.js", true],
  ["@scope", "node_modules/@scope/name/a.js", true],
  ["./vendor/", "vendor/.hidden/a.js", true],
  ["vendor", resolve("vendor/a.js"), true],
  ["vendor", "src/vendor/a.js", false],
  ["vendor", "src/../vendor/a.js", true],
  ["**/*.min.js", "src/a.min.js", true],
  ["src/{a,b}.js", "src/b.js", true],
  ["src/[ab].js", "src/c.js", false],
  ["../other", "../other/a.js", true],
  [resolve("src"), "./src/a.js", true],
];

describeHosts((host) => {
  const lacksBigInt = (targets: unknown) =>
    isRejected(() => transform(host, "1n", { options: excluding(targets) }));

  test.each(TARGETS)("decides as Babel does for %j", (targets) => {
    const expected = isRejected(() => babel.compile("1n", { options: excluding(targets) }));
    expect(lacksBigInt(targets)).toBe(expected);
  });

  test("takes releases that are newer than its data", () => {
    expect(lacksBigInt(browserslist("defaults, not op_mini all, not kaios > 0"))).toBe(false);
    expect(lacksBigInt("chrome 900, android 900, node 900.1.0")).toBe(false);
    expect(lacksBigInt("chrome 900, chrome 66")).toBe(true);
  });

  // An empty selection lacks everything, so intersecting with one version tests its membership.
  test.each(["since 2022-06", "chrome 100-110, safari >= 16", "baseline 2023", "supports css-has"])(
    "selects the versions that browserslist does for %s",
    (query) => {
      const versions = browserslist("chrome 95-125, firefox 95-125, safari 15-17.6");
      const selected = versions.filter((version) => !lacksBigInt(`${query} and ${version}`));
      expect(selected).toEqual(browserslist(query).filter((entry) => versions.includes(entry)));
      expect(selected).not.toEqual([]);
    },
  );

  test.each(EXCLUSIONS)("exclude %s against %s", (pattern, filename, isExcluded) => {
    const options = { mode: "runtime", exclude: [pattern] };
    expect(isRejected(() => babel.compile("1n", { filename, options }))).toBe(isExcluded);
    const outcome = () => transform(host, "1n", { filename, options });
    if (isExcluded) expect(outcome).toThrow("this file has no bigints");
    else expect(outcome).not.toThrow("this file has no bigints");
  });
});
