import { pluginReactLynx } from "@lynx-js/react-rsbuild-plugin";
import anybigint from "anybigint/rspack";

export default {
  source: { entry: "./src/index.jsx" },
  plugins: [pluginReactLynx()],
  tools: { rspack: { plugins: [anybigint()] } },
};
