import { testScriptBundle } from "./script-bundle";

testScriptBundle("rspack", { loader: "builtin:swc-loader", options: { isModule: "unknown" } });
