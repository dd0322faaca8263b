import anybigint from "anybigint/esbuild";
import { build } from "esbuild";

await build({
  entryPoints: ["src/index.js"],
  outfile: "dist/main.js",
  bundle: true,
  minify: true,
  target: "node8",
  plugins: [anybigint()],
});
