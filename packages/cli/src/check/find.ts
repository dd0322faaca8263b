// What one syntax tree holds that an engine cannot run.
import { createPowerTest } from "@anybigint/transform";
import * as t from "@babel/types";
import {
  generatesCode,
  isTypeOnly,
  isMember,
  propertyName,
  stringValue,
  analyse,
  type Analysis,
  rules,
  type Features,
} from "@anybigint/compiler";
import { Callers } from "./callers";
import { Engine } from "./guards";

export type Kind = "literal" | "global" | "method" | "pow" | "generated";

export interface Use {
  node: t.Node;
  kind: Kind;
  /** The literal's text, or the name of what is used. */
  name: string;
}

export interface Survey {
  uses: Use[];
  /** Code in strings that are given to `eval` or `Function`, as development bundles have. */
  embedded: { node: t.Node; text: string }[];
  /** The methods that the code defines itself, as the runtime does. */
  supplied: Set<string>;
}

/** Minifiers keep this name, since generated code reaches the helper by it. */
export const LOWERS_GENERATED_CODE = "installGeneratedCode";

const METHODS = [...rules.installedByProperty].filter(([, { feature }]) => feature);

/** Whether the parent throws when its child is undefined. */
function needsValue({ node, key }: t.TraversalAncestors[number]): boolean {
  if ("optional" in node && node.optional) return false;
  return key === "callee" || key === "superClass" || (isMember(node) && key === "object");
}

/** The global that the node reads, if its absence would throw there. */
function requiredGlobal(
  node: t.Node,
  ancestors: t.TraversalAncestors,
  analysis: Analysis,
): string | undefined {
  const parent = ancestors.at(-1)!;
  if (t.isIdentifier(node) && !analysis.facts.references.has(node)) {
    const isRead = t.isReferenced(node, parent.node, ancestors.at(-2)?.node);
    return isRead && !t.isUnaryExpression(parent.node, { operator: "typeof" })
      ? node.name
      : undefined;
  }
  // `const B = BigInt` is reported there, and not at each use of B.
  const isPlainAlias = t.isIdentifier(analysis.constantValue(node));
  return needsValue(parent) && !isPlainAlias ? analysis.globalPath(node) : undefined;
}

function suppliedBy(node: t.Node, { node: parent, key }: t.TraversalAncestors[number]): string[] {
  let name: string | undefined;
  if (t.isMethod(node) || t.isProperty(node)) name = t.isPattern(parent) ? "" : propertyName(node);
  else if (isMember(node) && t.isAssignmentExpression(parent) && key === "left")
    name = propertyName(node);
  else if (t.isCallExpression(parent) && key === "arguments") name = stringValue(node);
  // Compiled files that are not bundled yet import the installer.
  const word = t.isIdentifier(node) ? node.name : undefined;
  if (name === undefined && word === undefined) return [];
  if ((name ?? word) === LOWERS_GENERATED_CODE) return [LOWERS_GENERATED_CODE];
  return METHODS.filter(([method, { install }]) => method === name || install === word).map(
    ([method]) => method,
  );
}

function embeddedCode(node: t.Node, analysis: Analysis): string | undefined {
  if (!t.isCallExpression(node) && !t.isNewExpression(node)) return undefined;
  const callee = t.isSequenceExpression(node.callee)
    ? node.callee.expressions.at(-1)!
    : node.callee;
  const path = analysis.globalPath(callee);
  const argument = node.arguments.at(-1);
  if ((path !== "eval" && path !== "Function") || !argument) return undefined;
  // Some bundlers pass the string through a Trusted Types policy first.
  const text = t.isCallExpression(argument) ? argument.arguments[0] : argument;
  return text && stringValue(text);
}

/** `gaps` holds, for each kind of engine among the targets, the features that it lacks. */
export function survey(program: t.Program, gaps: Features[]): Survey {
  // As a module, so that top-level variables are followed in a classic script too.
  const analysis = analyse(program, t, "bundle.mjs");
  const isPowerOfBigInt = createPowerTest(program, analysis);
  const callers = new Callers(program, analysis);
  const engines = gaps.map((missing) => new Engine(analysis, missing, callers));
  const rejectsLiterals = gaps.some(({ bigint }) => bigint);
  const found: Survey = { uses: [], embedded: [], supplied: new Set() };

  t.traverse(program, (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (!parent) return;
    const report = (kind: Kind, name: string): void => {
      if (!ancestors.some((up) => isTypeOnly(up.node))) found.uses.push({ node, kind, name });
    };
    const failsOn = (lacks: (engine: Engine) => boolean): boolean =>
      engines.some((engine) => lacks(engine) && engine.reaches(ancestors));

    if (t.isBigIntLiteral(node) && rejectsLiterals) report("literal", `${node.value}n`);
    if (isPowerOfBigInt(node)) report("pow", "Math.pow");
    const global = requiredGlobal(node, ancestors, analysis);
    if (global && failsOn((engine) => engine.lacksGlobal(global))) report("global", global);
    const method = isMember(node) && needsValue(parent) && propertyName(node);
    if (method && failsOn((engine) => engine.lacksMethod(method))) report("method", method);

    for (const name of suppliedBy(node, parent)) found.supplied.add(name);
    const text = embeddedCode(node, analysis);
    // In a `try`, a failing eval is how code tests for syntax.
    const isTried = (): boolean => ancestors.at(-3)?.key === "block";
    if (text && !isTried() && failsOn(() => true)) found.embedded.push({ node, text });
    if (generatesCode(node, analysis) && failsOn((engine) => engine.lacksGlobal("BigInt"))) {
      report("generated", "Function or eval");
    }
  });
  return found;
}
