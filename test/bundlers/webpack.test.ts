import { testScriptBundle } from "./script-bundle";

testScriptBundle("webpack", {
  loader: "babel-loader",
  options: { configFile: false, sourceType: "unambiguous", presets: ["@babel/preset-env"] },
});
