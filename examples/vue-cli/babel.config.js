module.exports = {
  presets: ["@vue/cli-plugin-babel/preset"],
  plugins: ["anybigint/babel"],
  // The runtime is ES5, and the preset would add polyfills for all that it tests for.
  ignore: ["node_modules/anybigint"],
};
