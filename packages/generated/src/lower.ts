// Source in, lowered source out.
//
//   a + 1n    var _anybigint_ADD = HELPERS.ADD, ..., _anybigint_1n = ...; _anybigint_ADD(a, _anybigint_1n)
import type * as t from "@babel/types";
import { VISITOR_KEYS } from "@babel/types";
import { ALL_MISSING, lower, resolveOptions } from "./compiler";
import { COMPLETION, parse, type Parsed } from "./syntax/parse";
import { print } from "./syntax/print";

type Settings = Parameters<typeof lower>[1];

export const HELPERS_KEY = "__anybigintHelpers__";
/** Reaches the helpers from any scope, whichever names it hides. */
const HELPERS = `"".constructor.constructor.${HELPERS_KEY}`;
const PREFIX = "_anybigint";
/** Code that was compiled twice passes its source here twice. */
const LOWERED = "/*anybigint*/";

const settings: Settings = {
  // The entry cannot know the build's `exactCoercion`, and being exact is right either way.
  ...resolveOptions({ generatedCode: true, exactCoercion: true }),
  types: { VISITOR_KEYS: { ...VISITOR_KEYS, [COMPLETION]: ["expression"] } } as never,
  filename: undefined,
  features: ALL_MISSING,
  literalsAreText: true,
  warn() {},
  warnOncePerPackage() {},
  error: (_, message) => new SyntaxError(`anybigint: in generated code: ${message}`),
};

interface Lowered {
  code: string;
  /** Those that the code declares for itself. */
  variables: string[];
}

/** Undefined if nothing changes. `suffix` keeps temporaries apart from those of enclosing code. */
function lowerParsed(parsed: Parsed, suffix: string, own?: t.Statement): Lowered | undefined {
  const { program, names, sourceUrl } = parsed;
  if (!lower(program, settings, [])) return undefined;
  if (own?.type === "WithStatement")
    program.body.splice(program.body.indexOf(own), 1, ...(own.body as t.BlockStatement).body);
  const variables: string[] = [];
  const code = print(program, (node) => {
    if (node.type === "CallExpression" && !node.loc) {
      const callee = node.callee as t.Identifier;
      return callee.name === "require" && !callee.loc ? HELPERS : undefined;
    }
    if (node.type !== "Identifier" || node.name[0] !== "_" || names[`$${node.name}`]) return;
    const name = PREFIX + node.name + (/^_t\d/.test(node.name) ? suffix : "");
    if (variables.indexOf(name) < 0) variables.push(name);
    return name;
  });
  return { code: LOWERED + code + sourceUrl, variables };
}

/** For `eval`. Its names may be anybody's, so it is analysed as the body of a `with`. */
export function lowerScript(source: string, suffix: string): Lowered {
  const unchanged = { code: source, variables: [] };
  if (source.lastIndexOf(LOWERED, 0) === 0) return unchanged;
  const parsed = parse(source, "eval");
  const { program } = parsed;
  const body: t.Statement = { type: "BlockStatement", body: program.body, directives: [] };
  const object: t.Expression = { type: "ObjectExpression", properties: [] };
  const scope: t.Statement = { type: "WithStatement", object, body, loc: program.loc };
  program.body = [scope];
  return lowerParsed(parsed, suffix, scope) ?? unchanged;
}

/**
 * For a constructor that was given `parts`: the body of a function that returns the lowered one,
 * and the source that the engine would show. Undefined if nothing changes. `compile` has the engine
 * compile the parts, to throw its own error for them.
 */
export function lowerFunction(
  keyword: string,
  parts: string[],
  compile: () => unknown,
): { code: string; source: string } | undefined {
  const head = `${keyword} anonymous(${parts.slice(0, -1).join()}\n) `;
  const source = `${head}{\n${parts.slice(-1).join()}\n}`;
  let parsed: Parsed;
  try {
    parsed = parse(`return ${source}`, "function");
    // Neither the parameters nor the body may reach out of their place.
    const [first, second] = parsed.program.body as t.ReturnStatement[];
    const made = first.argument!;
    const isWhole = !second && made.type === "FunctionExpression";
    if (!isWhole || made.body.start !== `return ${head}`.length)
      throw new SyntaxError("anybigint: generated code is not one function");
  } catch (error) {
    if (!/\dn\b|0x[\da-f]+n\b/i.test(source)) compile();
    throw error;
  }
  const lowered = lowerParsed(parsed, "");
  return lowered && { code: lowered.code, source };
}
