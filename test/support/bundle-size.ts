import { buildSync } from "esbuild";
import { gzipSync } from "node:zlib";
import { minify } from "terser";
import { root } from "./paths";

export const MINIFIERS = ["esbuild", "terser"] as const;

/** What a program with literals, + - * and every comparison imports. */
export const BASIC_HELPERS =
  "literal, ADD, SUB, MUL, MUL_ADD, ADD_MUL, SUB_MUL, LT, LE, GT, GE, EQ, SEQ, add, subtract, multiply, negate, zeroToFalse";

/** Those, and the helpers of every other operator. */
export const OPERATOR_HELPERS = `${BASIC_HELPERS}, DIV, MOD, POW, AND, OR, XOR, SHL, SHR, NEG, NOT, INC, DEC, typeOf`;

/** A module that uses these helpers. Exporting them would add their names, which a program drops. */
export function using(helpers: string): string {
  return `import { ${helpers} } from "@anybigint/runtime"; use(${helpers});`;
}

/** The bytes that a module costs a page: bundled, minified and gzipped. */
export async function bundledSize(
  contents: string,
  minifier: (typeof MINIFIERS)[number],
): Promise<number> {
  const stdin = { contents, resolveDir: root };
  const options = { stdin, bundle: true, format: "esm", minify: minifier === "esbuild" } as const;
  const [{ text }] = buildSync({ ...options, write: false }).outputFiles;
  const code = minifier === "terser" ? (await minify(text, { module: true })).code! : text;
  return gzipSync(code, { level: 9 }).length;
}
