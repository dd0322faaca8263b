// `new` ignores a primitive that a constructor returns, but would take an emulated bigint for the
// new object. A plain function pays for the check only if the file shows it to be a constructor.
//
//   constructor() { return x; }    return asPrimitive(x);
//   function F() { return x; }     return typeof x === "object" && this instanceof F ? asPrimitive(x) : x;
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { visitChildren } from "../ast/children";
import { isMember, propertyName, unwrap } from "../ast/inspect";
import { mayBeBigInt } from "../infer";
import type { Binding } from "../infer/scope";
import { forEachNode } from "../nodes";
import { withoutReceiver } from "../raise/modules";
import type { Context } from "./context";

/** For each `return` to check, the name of its function. A class's constructor needs none. */
export type ConstructorReturns = Map<t.Node, t.Identifier | undefined>;

type Constructor = t.FunctionDeclaration | t.FunctionExpression | t.ClassMethod;

const HAS_OWN_RETURNS = /^(Function|ArrowFunction|Class)(Declaration|Expression)$|^ObjectMethod$/;

/** The `return`s of the function itself that may give a bigint. Those without `loc` are a transform's. */
function returnsOf(context: Context, { body }: Constructor): t.Node[] {
  const found: t.Node[] = [];
  const visit = (node: t.Node): void => {
    if (node.type === "ReturnStatement" && node.argument && node.loc) {
      const isThis = unwrap(node.argument).type === "ThisExpression";
      if (!isThis && mayBeBigInt(context.typeOf(node.argument))) found.push(node);
    } else if (!HAS_OWN_RETURNS.test(node.type) && !node.type.endsWith("Expression")) {
      visitChildren(node, context.settings.types.VISITOR_KEYS, visit);
    }
  };
  visit(body);
  return found;
}

/** The expression that the node treats as a constructor, if any. */
function usedAsConstructor(node: t.Node): t.Node | undefined {
  if (node.type === "NewExpression") return node.callee;
  if (isMember(node)) return propertyName(node) === "prototype" ? node.object : undefined;
  if (node.type === "BinaryExpression")
    return node.operator === "instanceof" ? node.right : undefined;
  // `_classCallCheck(this, F)`, from a class transform.
  const args = node.type === "CallExpression" ? node.arguments : [];
  return args.length === 2 && args[0].type === "ThisExpression" ? args[1] : undefined;
}

/** The target and the value, where the node gives a name to one. */
function nameAndValue(node: t.Node): [t.Node | null | undefined, t.Node | null | undefined] {
  if (node.type === "VariableDeclarator") return [node.id, node.init];
  // The generator transform turns declarations into assignments.
  if (node.type === "AssignmentExpression") return [node.left, node.right];
  return [(node as t.FunctionExpression).id, node];
}

function namedFunction(node: t.Node): [t.Identifier, Constructor] | undefined {
  const [name, wrapped] = nameAndValue(node);
  const value = name && wrapped && unwrap(wrapped);
  if (value?.type !== "FunctionDeclaration" && value?.type !== "FunctionExpression")
    return undefined;
  return name?.type === "Identifier" && !value.async && !value.generator
    ? [name, value]
    : undefined;
}

export function findConstructorReturns(context: Context, program: t.Program): ConstructorReturns {
  const returns: ConstructorReturns = new Map();
  if (!context.settings.features.bigint) return returns;
  const keys = context.settings.types.VISITOR_KEYS;
  const bindingOf = (node: t.Node): Binding | undefined =>
    context.analysis.facts.references.get(unwrap(node))?.binding;
  const constructed = new Set<Binding | undefined>();
  const functions: [t.Identifier, Constructor][] = [];
  forEachNode(program, keys, (node) => {
    const used = usedAsConstructor(node);
    if (used) constructed.add(bindingOf(used));
    const named = namedFunction(node);
    if (named) functions.push(named);
    if (node.type === "ClassMethod" && node.kind === "constructor")
      for (const statement of returnsOf(context, node)) returns.set(statement, undefined);
  });

  // The generator transform makes `_t = F; new _t(x)` of `new F(yield)`.
  for (const source of [...constructed].flatMap((binding) => binding?.sources ?? [])) {
    if (source.kind !== "expression") continue;
    const { node } = source;
    constructed.add(bindingOf(node.type === "AssignmentExpression" ? node.right : node));
  }

  for (const [outerName, definition] of functions) {
    // In `var F = function F() {}`, the evidence is about the one name and the check needs the other.
    const name = ("id" in definition && definition.id) || outerName;
    const binding = bindingOf(name);
    const isConstructed = constructed.has(bindingOf(outerName));
    const isCandidate = isConstructed || /^[A-Z]/.test(outerName.name);
    if (binding?.sources.length !== 1 || !isCandidate) continue;
    const statements = returnsOf(context, definition);
    if (statements.length === 0) continue;
    let [usesThis, isShadowed] = [false, false];
    forEachNode(definition, keys, (node) => {
      usesThis ||= node.type === "ThisExpression";
      isShadowed ||=
        node.type === "Identifier" && node.name === name.name && bindingOf(node) !== binding;
    });
    if (!isShadowed && (isConstructed || usesThis))
      for (const statement of statements) returns.set(statement, name);
  }
  return returns;
}

/** `_possibleConstructorReturn(_this, x)`, into which Babel has just turned a derived class's `return x`. */
function isDerivedReturn(node: t.Node | null | undefined): node is t.CallExpression {
  if (node?.type !== "CallExpression" || node.arguments.length !== 2) return false;
  const callee = withoutReceiver(node.callee);
  const name = isMember(callee) ? callee.object : callee;
  return name.type === "Identifier" && !name.loc && /^_possibleConstructorReturn/.test(name.name);
}

export function lowerReturn(context: Context, node: t.ReturnStatement): void {
  if (isDerivedReturn(node.argument)) {
    const args = node.argument.arguments;
    return void (args[1] = context.lowerThrough("asPrimitive", args[1]));
  }
  const returns = context.constructorReturns;
  if (!returns.has(node)) return context.lowerChildren(node);
  const name = returns.get(node);
  const isVariable = node.argument!.type === "Identifier" && context.isRepeatable(node.argument!);
  const lowered = context.lower(node.argument!);
  if (!name) return void (node.argument = context.callHelper("asPrimitive", lowered));
  const isRepeated = isVariable && lowered.type === "Identifier";
  const value = isRepeated ? lowered : context.frame.temporary();
  const isObject = build.hasType(isRepeated ? value : build.assign(value, lowered), "object");
  const isNew = build.binary("instanceof", { type: "ThisExpression" }, build.identifier(name.name));
  const primitive = context.callBigIntHelper("asPrimitive", value);
  node.argument = build.conditional(build.logical("&&", isObject, isNew), primitive, value);
}
