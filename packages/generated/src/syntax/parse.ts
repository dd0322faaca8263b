// Acorn's ESTree, turned in place into the tree that the compiler reads, which is Babel's.
import type * as t from "@babel/types";
import { Parser, type Options } from "acorn";

/** A statement of `eval` whose value may be the result, so that lowering must keep that value. */
export const COMPLETION = "CompletionStatement";

export interface Parsed {
  program: t.Program;
  /** Every name in the source, each after a `$`. */
  names: Record<string, boolean>;
  /** The comment that names the code in a debugger, or nothing. */
  sourceUrl: string;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a node is of both trees in turn
type Node = Record<string, any>;

/** The compiler tells written nodes from made ones by their `loc`. */
const WRITTEN = {};

const LITERALS: Record<string, string> = {
  string: "StringLiteral",
  number: "NumericLiteral",
  boolean: "BooleanLiteral",
  object: "NullLiteral",
};

/** Only the engine knows what surrounds an `eval`, and it checks the patterns too. */
class LenientParser extends Parser {
  // The static `parse` is not inherited where prototypes cannot be set.
  constructor(options: Options, source: string) {
    super(options, source);
  }
  get allowNewDotTarget(): boolean {
    return true;
  }
  get allowDirectSuper(): boolean {
    return true;
  }
  validateRegExpFlags(): void {}
  validateRegExpPattern(): void {}
}

function convertLiteral(node: Node): void {
  if (node.regex) node.type = "RegExpLiteral";
  else if (node.bigint === undefined) node.type = LITERALS[typeof node.value];
  else Object.assign(node, { type: "BigIntLiteral", value: node.raw.slice(0, -1) });
}

function convertMethod(node: Node, type: string): void {
  const { params, body, async, generator } = node.value;
  delete node.value;
  Object.assign(node, { type, params, body, async, generator });
}

/** Each link from the innermost `?.` outwards is optional. Returns whether this one is. */
function convertChain(node: Node): boolean {
  if (node.type !== "MemberExpression" && node.type !== "CallExpression") return false;
  const isOptional = convertChain(node.object ?? node.callee) || node.optional;
  if (isOptional) node.type = `Optional${node.type}`;
  return isOptional;
}

function takeDirectives(node: Node): void {
  node.directives = [];
  while (node.body[0]?.directive !== undefined) {
    const value = { type: "DirectiveLiteral", raw: node.body.shift().expression.raw };
    node.directives.push({ type: "Directive", value });
  }
}

function convertNode(node: Node): void {
  const isPrivate = node.key?.type === "PrivateName";
  switch (node.type) {
    case "Literal":
      return convertLiteral(node);
    case "PrivateIdentifier":
      node.id = { type: "Identifier", name: node.name };
      return void (node.type = "PrivateName");
    case "Property":
      if (node.kind === "init" && !node.method) return void (node.type = "ObjectProperty");
      if (node.method) node.kind = "method";
      return convertMethod(node, "ObjectMethod");
    case "MethodDefinition":
      return convertMethod(node, isPrivate ? "ClassPrivateMethod" : "ClassMethod");
    case "PropertyDefinition":
      return void (node.type = isPrivate ? "ClassPrivateProperty" : "ClassProperty");
    case "Program":
    case "BlockStatement":
      return takeDirectives(node);
  }
}

function convert(node: Node, names: Parsed["names"], completes: boolean): Node {
  if (node.type === "ChainExpression") convertChain((node = node.expression));
  if (node.type === "Identifier") names[`$${node.name}`] = true;
  const passesOn = completes && !/Function|Class|Expression$/.test(node.type);
  for (const key of node.type === "Literal" ? [] : Object.keys(node)) {
    const child = node[key];
    if (Array.isArray(child))
      node[key] = child.map((item) => item && convert(item, names, passesOn));
    else if (child?.type) node[key] = convert(child, names, passesOn);
  }
  convertNode(node);
  if (completes && node.type === "ExpressionStatement") node.type = COMPLETION;
  node.loc = WRITTEN;
  return node;
}

/** Throws a SyntaxError if the source is not JavaScript. */
export function parse(source: string, kind: "eval" | "function"): Parsed {
  let sourceUrl = "";
  const options: Options = {
    ecmaVersion: "latest",
    allowReturnOutsideFunction: kind === "function",
    allowSuperOutsideMethod: true,
    checkPrivateFields: false,
    onComment(isBlock, text) {
      if (!isBlock && /^[#@] sourceURL=/.test(text)) sourceUrl = `\n//${text}\n`;
    },
  };
  const names = {};
  const program = convert(new LenientParser(options, source).parse(), names, kind === "eval");
  return { program: program as t.Program, names, sourceUrl };
}
