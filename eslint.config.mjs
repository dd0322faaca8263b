import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** The runtime's layers, lowest first. A layer may import only from those before it. */
const layers = ["digits", "integer", "operators", "builtins"];

const OTHER_PACKAGES = {
  regex: "^(\\.\\./)+[\\w-]+/src(/|$)|^@anybigint/compiler/",
  message: "Import the package by its name.",
};
const restrictImports = (...patterns) => ({
  "@typescript-eslint/no-restricted-imports": ["error", { patterns }],
});

export default typescript.config(
  { ignores: ["fixtures/", "**/dist/", "**/target/", "**/.cache/", "**/.next/", "**/.nx/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    // ES5 has neither rest parameters nor spread, and their emulation is slow.
    files: ["packages/runtime/src/**"],
    rules: { "prefer-rest-params": "off", "prefer-spread": "off" },
  },
  layers.slice(0, -1).map((layer, index) => ({
    files: [`packages/runtime/src/${layer}/**`],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: layers.slice(index + 1).map((higher) => `**/${higher}/**`) },
      ],
    },
  })),
  {
    // A package is reached by its name, and so through its entry.
    files: ["packages/*/src/**"],
    // `generated` is built into the runtime, and shares its internals.
    ignores: ["packages/runtime/**", "packages/generated/**"],
    rules: restrictImports(OTHER_PACKAGES),
  },
  {
    files: ["packages/compiler/src/**"],
    rules: restrictImports(OTHER_PACKAGES, {
      group: ["@babel/*", "@anybigint/*"],
      allowTypeImports: true,
      message: "The compiler takes a tree and options, and leaves the rest to its hosts.",
    }),
  },
  {
    files: ["**/test/**"],
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
  {
    files: ["**/*.js", "**/*.cjs", "**/test/**"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
