import anybigint from "anybigint/rolldown";

export default {
  input: "src/index.js",
  output: { file: "dist/main.js", format: "iife" },
  transform: { target: "es2015" },
  plugins: [anybigint()],
};
