// What lowering has to know of a whole file's use of built-ins before it changes any of it.
import type * as t from "@babel/types";
import { propertyName } from "../ast/inspect";
import type { Binding } from "../infer/scope";
import { forEachNode } from "../nodes";
import { replacedGlobals } from "../rules";
import type { Context } from "./context";
import { findGlobalsInstaller } from "./global-object";
import { notePrototypeBorrowers } from "./membership";
import { notePolyfillImports } from "./pure-polyfills";
import { surveyReflection } from "./reflection";

export class Survey {
  /** The imported pure polyfills that need an adapter, each with its path in core-js. */
  readonly polyfills = new Map<Binding, string>();
  /** The variables that an object pattern's rest has been bound to, so far. */
  readonly restObjects = new Set<Binding>();
  /** Reads of reflective functions whose every call is in sight, and which so need no installer. */
  readonly callsInSight = new Set<t.Node>();
  /** The objects of own-property tests that might find a field of a bigint. */
  readonly testedObjects = new Set<t.Node>();
  /** The functions that are given another object's prototype. */
  readonly prototypeBorrowers = new Set<Binding>();
  /** The globals that have been passed on as values, so far. */
  readonly passedOn = new Set<string>();
  /** The names of standard functions and classes that have been read from unknown objects, so far. */
  readonly looseNames = new Set<string>();
}

/** The nodes that either survey looks at, outermost first. One walk is most of their cost. */
function listNodes(context: Context, program: t.Program): t.Node[] {
  const nodes: t.Node[] = [];
  forEachNode(program, context.settings.types.VISITOR_KEYS, (node) => {
    switch (node.type) {
      case "MemberExpression":
      case "OptionalMemberExpression":
        if (node.computed || replacedGlobals.has(propertyName(node) ?? "")) nodes.push(node);
        return;
      case "BinaryExpression":
        if (node.operator === "in") nodes.push(node);
        return;
      case "ArrayExpression":
      case "ArrowFunctionExpression":
      case "AssignmentExpression":
      case "CallExpression":
      case "ForInStatement":
      case "NewExpression":
      case "ObjectExpression":
      case "ReturnStatement":
      case "VariableDeclarator":
        nodes.push(node);
    }
  });
  return nodes;
}

/** Fills in the survey. Returns the installer of globals that the file needs, if any. */
export function surveyFile(context: Context, program: t.Program): string | undefined {
  const { globals, features } = context.settings;
  if (!features.bigint && !features.typedArrays) return undefined;
  notePolyfillImports(context, program);
  const nodes = listNodes(context, program);
  if (features.bigint) surveyReflection(context, program, nodes);
  notePrototypeBorrowers(context, nodes);
  const installer = findGlobalsInstaller(context, program, nodes);
  if (globals === "auto") return installer;
  return globals ? "installGlobals" : undefined;
}
