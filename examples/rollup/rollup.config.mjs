import { babel } from "@rollup/plugin-babel";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import anybigint from "anybigint/rollup";

export default {
  input: "src/index.js",
  output: { file: "dist/main.js", format: "iife" },
  plugins: [
    nodeResolve(),
    commonjs(),
    babel({ babelHelpers: "bundled", presets: ["@babel/preset-env"] }),
    anybigint(),
  ],
};
