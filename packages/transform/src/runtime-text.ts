import { rules } from "@anybigint/compiler";
import { buildSync, type BuildFailure } from "esbuild";
import { keyOf, type Need } from "./runtime-imports";
import { SourceError } from "./source";

const RESULT = "__anybigintExports";
const GLOBAL = "__anybigintGlobal";

function entryCode(all: Need[]): string {
  const byKey = new Map(all.map((need) => [keyOf(need), need]));
  const needs = [...byKey.keys()].sort().map((key) => byKey.get(key)!);
  const imports = needs.map(({ entry, name }, index) => {
    const clause = name === "*" ? `* as v${index}` : `{ ${JSON.stringify(name)} as v${index} }`;
    return `import ${clause} from ${JSON.stringify(rules.defaultRuntime + entry)};`;
  });
  const fields = needs.map((need, index) => `${JSON.stringify(keyOf(need))}: v${index}`);
  return `${imports.join("")} ${RESULT} = { ${fields.join(",")} };`;
}

function bundle(needs: Need[], hidden: string[], name: string): string {
  try {
    const { outputFiles } = buildSync({
      stdin: { contents: entryCode(needs), resolveDir: __dirname },
      bundle: true,
      minify: true,
      format: "esm",
      target: "es5",
      define: Object.fromEntries(hidden.map((name) => [name, `${GLOBAL}.${name}`])),
      tsconfigRaw: {},
      logLevel: "silent",
      write: false,
    });
    return outputFiles[0].text.trim();
  } catch (error) {
    const [{ text }] = (error as BuildFailure).errors ?? [{ text: String(error) }];
    throw new SourceError(`${name}: cannot inline the runtime: ${text}`);
  }
}

/**
 * One line of ES5: an expression whose value has a field for each need. `hidden` are the names that
 * the surrounding file declares, which the runtime must not take for the globals of that name.
 * `name` is the file's, for errors.
 */
export function runtimeExpression(needs: Need[], hidden: string[], name: string): string {
  const code = bundle(needs, hidden, name);
  const globalObject = [...rules.globalObjects]
    .filter((name) => !hidden.includes(name))
    .map((name) => `typeof ${name}=="object"?${name}:`)
    .join("");
  const argument = code.includes(GLOBAL) ? `${globalObject}this` : "";
  const body = `"use strict";${code};return ${RESULT}`;
  return `/*! anybigint runtime, MIT licence */(function(${GLOBAL},${RESULT}){${body}})(${argument})`;
}
