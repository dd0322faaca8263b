// A Jest transformer that lowers what the project's own transformer gives.
import { rules, type Options as PluginOptions } from "@anybigint/compiler";
import { Emulation, isRuntimeText, mapComment } from "@anybigint/transform";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FirstTransformer, type Choice, type TransformOptions } from "./first-transformer";

export interface Options extends Omit<PluginOptions, "mode" | "targets" | "runtime" | "globals"> {
  /** What runs first, written as in Jest's `transform`. The default is "babel-jest". */
  transformer?: Choice;
}

export interface Transformer {
  canInstrument: boolean;
  getCacheKey(text: string, path: string, options: never): string;
  process(text: string, path: string, options: never): { code: string };
}

const RUNTIME = require.resolve(rules.defaultRuntime);
const MATCHERS = join(__dirname, "jest-matchers.js");

const isDependency = (path: string): boolean => /[/\\]node_modules[/\\]/.test(path);

/** Jest also transforms what it loads outside the tests, such as its runner and `globalSetup`. */
const isForJestItself = (settings: TransformOptions): boolean => !("coverageProvider" in settings);

/** A runtime that is not transformed would find BigInt, and every test would pass for nothing. */
function requireEverythingTransformed({ config }: TransformOptions): void {
  if (!config.transformIgnorePatterns.some((pattern) => new RegExp(pattern).test(RUNTIME))) return;
  throw new Error(
    "anybigint: dependencies must be compiled too. Set `transformIgnorePatterns: []` for Jest.",
  );
}

export function createTransformer({
  transformer = "babel-jest",
  ...options
}: Options = {}): Transformer {
  const emulation = new Emulation(options, RUNTIME, process.cwd());
  const first = new FirstTransformer(transformer);
  const version = createHash("sha256").update(readFileSync(__filename)).digest("hex");

  /** As by Jest's default, dependencies go without, unless Jest could not load them otherwise. */
  function needsFirst(
    text: string,
    path: string,
    { supportsStaticESM }: TransformOptions,
  ): boolean {
    if (path === MATCHERS || isRuntimeText(text)) return false;
    if (!isDependency(path) || !/\.[cm]?js$/.test(path)) return true;
    return !supportsStaticESM && /^(import|export)\b|@flow/m.test(text);
  }

  function runFirst(text: string, path: string, settings: TransformOptions): string {
    const shielded = first.checksTypes ? text : emulation.shield({ path, text });
    const { code, map } = first.process(shielded, path, settings);
    if (!map) return code;
    return `${code}\n${mapComment("inline", typeof map === "string" ? map : JSON.stringify(map), path)}`;
  }

  return {
    canInstrument: first.canInstrument,

    getCacheKey(text: string, path: string, settings: TransformOptions): string {
      const { configString, instrument, supportsStaticESM } = settings;
      const firstKey = needsFirst(text, path, settings) && first.getCacheKey(text, path, settings);
      const situation = [instrument, supportsStaticESM, isForJestItself(settings)];
      const parts = [version, RUNTIME, configString, situation, firstKey];
      return createHash("sha256")
        .update(JSON.stringify([...parts, path, text]))
        .digest("hex");
    },

    process(source: string, path: string, settings: TransformOptions): { code: string } {
      if (path === MATCHERS) return { code: source };
      if (isForJestItself(settings)) {
        return { code: isDependency(path) ? source : first.process(source, path, settings).code };
      }
      requireEverythingTransformed(settings);
      const isModule = settings.supportsStaticESM;
      let text = needsFirst(source, path, settings) ? runFirst(source, path, settings) : source;
      // At the end, where it moves no line. Tests run after their file has loaded.
      if (!isDependency(path) && !isRuntimeText(source) && /\bexpect\b/.test(source)) {
        const specifier = JSON.stringify(MATCHERS);
        text += isModule ? `\nimport ${specifier};` : `\n;require(${specifier});`;
      }
      return { code: emulation.compile({ path, text, isModule }) };
    },
  };
}

// Jest reads the default export of a compiled module.
export default { createTransformer };
