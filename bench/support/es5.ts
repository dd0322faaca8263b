// Scripts for engines that need what an app for them ships: ES5 syntax, and core-js.
import { transformSync } from "@swc/core";
import { buildSync } from "esbuild";

/** Lowers the syntax and minifies. V8 up to Node 8 decides what to inline by the length of its text. */
export function toEs5(script: string): string {
  const env = { targets: "ie 11", exclude: ["transform-typeof-symbol"] };
  const { code } = transformSync(script, { env, isModule: false, swcrc: false });
  return bundle({ stdin: { contents: code } });
}

let coreJs: string | undefined;

export function polyfills(): string {
  return (coreJs ??= bundle({ entryPoints: [require.resolve("core-js/stable")], bundle: true }));
}

function bundle(options: Parameters<typeof buildSync>[0]): string {
  return buildSync({ ...options, target: "es5", minify: true, write: false }).outputFiles[0].text;
}
