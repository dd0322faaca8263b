// webpack and Rspack.
import { rules, type Features, type Options, type Report } from "@anybigint/compiler";
import { CODE_FILE } from "@anybigint/transform";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { ownRuntimeFolder } from "../own-runtime";
import type { Session } from "../session";
import { missingOnWebpackTarget } from "../targets";
import { requireVersion } from "../versions";

/** Plain data, so that the host's cache can compare it. */
export interface LoaderOptions {
  stage: "shield" | "compile";
  options: Options;
  missing?: Features;
}

export interface WebpackCompiler {
  context: string;
  webpack?: { version: string; rspackVersion?: string };
  options: {
    target?: string | string[] | false;
    module: { rules: object[] };
    resolve: { fallback?: object };
  };
}

/** Where a compiler keeps the report, for the loader to find. */
export const REPORT = Symbol.for("anybigint.report");
export type Reporting = { [REPORT]?: Report };

const NOT_CODE = /\.(css|less|s[ac]ss|styl|pcss|html|ejs|json|wasm|png|jpe?g|gif|webp|woff2?)$/;

function fallBackOnOwnRuntime({ options: { resolve } }: WebpackCompiler): void {
  const folder = ownRuntimeFolder();
  const entries = readdirSync(folder)
    .filter((file) => file.endsWith(".js"))
    .map((file) => ({
      name: `${rules.defaultRuntime}/${basename(file, ".js")}`.replace(/\/index$/, ""),
      alias: join(folder, file),
      onlyModule: true,
    }));
  const byName = Object.fromEntries(entries.map(({ name, alias }) => [`${name}$`, alias]));
  const { fallback } = resolve;
  resolve.fallback = Array.isArray(fallback)
    ? [...fallback, ...entries]
    : { ...byName, ...fallback };
}

export function applyToWebpack(compiler: WebpackCompiler & Reporting, session: Session): void {
  const { version, rspackVersion } = compiler.webpack ?? {};
  if (rspackVersion) requireVersion("Rspack", rspackVersion);
  else requireVersion("webpack", version);
  compiler[REPORT] = session.report;
  fallBackOnOwnRuntime(compiler);

  const missing = missingOnWebpackTarget(compiler.options.target, compiler.context);
  const use = (stage: LoaderOptions["stage"]): object => ({
    loader: join(__dirname, "webpack-loader.js"),
    options: { stage, options: session.options, missing } satisfies LoaderOptions,
  });
  // Loaders of one kind run from the last rule to the first: each of ours is the last of its kind.
  compiler.options.module.rules.unshift(
    { enforce: "post", exclude: NOT_CODE, use: [use("compile")] },
    { enforce: "pre", test: CODE_FILE, use: [use("shield")] },
  );
}
