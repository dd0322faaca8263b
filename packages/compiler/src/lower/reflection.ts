// A patch of `hasOwnProperty` or `Object.keys` slows every caller in the realm. So where a file's
// calls of them are all in sight, those that need it are wrapped instead.
//
//   var has = {}.hasOwnProperty; has.call(a, key)    has.call(withoutFields(a), key)
//   for (key in a) if (has.call(a, key)) ...         the call stays: the loop skips a bigint
import type * as t from "@babel/types";
import { isMember, propertyName, stringValue, unwrap } from "../ast/inspect";
import { mayBeBigInt, OBJECT, STRING } from "../infer";
import type { Binding } from "../infer/scope";
import * as rules from "../rules";
import type { Context } from "./context";

/** A variable that is declared with an own-property test as its value. */
interface SavedTest {
  readonly member: t.Node;
  /** How many mentions of it are neither its declaration nor a `.call(...)`. */
  otherUses: number;
}

function isTest(node: t.Node): boolean {
  return node.type === "MemberExpression" && rules.ownPropertyTests.has(propertyName(node) ?? "");
}

/** The expression that a statement evaluates before all else. */
function firstEvaluated(node: t.Node | undefined): t.Node | undefined {
  if (!node) return undefined;
  const inner = unwrap(node);
  if (inner.type === "BlockStatement") return firstEvaluated(inner.body[0]);
  if (inner.type === "IfStatement") return firstEvaluated(inner.test);
  if (inner.type === "ExpressionStatement") return firstEvaluated(inner.expression);
  if (inner.type === "LogicalExpression") return firstEvaluated(inner.left);
  return inner.type === "UnaryExpression" ? firstEvaluated(inner.argument) : inner;
}

class Reflection {
  readonly saved = new Map<Binding | undefined, SavedTest>();
  /** The expression that opens the body of a `for...in`, and the variable that it enumerates. */
  private readonly enumerated = new Map<t.Node | undefined, Binding>();

  constructor(private readonly context: Context) {}

  bindingOf(node: t.Node): Binding | undefined {
    return this.context.analysis.facts.references.get(unwrap(node))?.binding;
  }

  readonly declare = (node: t.Node): void => {
    if (node.type !== "VariableDeclarator" || !node.init) return;
    const [binding, member] = [this.bindingOf(node.id), unwrap(node.init)];
    if (!binding || binding.opaque || !isMember(member)) return;
    if (isTest(member)) return void this.saved.set(binding, { member, otherUses: -1 });
    // Calls of the variable are wrapped as those of the global are.
    if (binding.escapes) return;
    const path = this.context.analysis.globalPath(member) ?? "";
    const isAlias = this.context.analysis.globalPath(node.id) === path;
    if (isAlias && rules.wrappedArguments.has(path)) this.context.survey.callsInSight.add(member);
  };

  private test(call: t.Node, object: t.Node | undefined, key: t.Node | undefined): void {
    if (!object || !key || !mayBeBigInt(this.context.typeOf(object))) return;
    const name = stringValue(key);
    const mayBeField =
      name === undefined
        ? this.context.typeOf(key) & (STRING | OBJECT)
        : rules.fieldNames.has(name);
    const binding = this.bindingOf(object);
    const isEnumerated = binding && !binding.opaque && this.enumerated.get(call) === binding;
    if (mayBeField && !isEnumerated) this.context.survey.testedObjects.add(object);
  }

  private call(node: t.CallExpression): void {
    const callee = unwrap(node.callee);
    if (callee.type !== "MemberExpression" || callee.object.type === "Super") return;
    if (node.arguments.some(({ type }) => type === "SpreadElement")) return;
    const [first, second] = node.arguments;
    if (isTest(callee)) {
      this.context.survey.callsInSight.add(callee);
      return this.test(node, callee.object, first);
    }
    if (propertyName(callee) !== "call") return;
    const borrowed = unwrap(callee.object);
    const variable = this.saved.get(this.bindingOf(borrowed));
    if (variable) variable.otherUses--;
    else if (isTest(borrowed)) this.context.survey.callsInSight.add(borrowed);
    else return;
    this.test(node, first, second);
  }

  readonly use = (node: t.Node): void => {
    if (node.type === "CallExpression") return this.call(node);
    if (node.type === "ForInStatement") {
      const binding = this.bindingOf(node.right);
      if (binding) this.enumerated.set(firstEvaluated(node.body), binding);
    }
  };
}

export function surveyReflection(context: Context, program: t.Program, nodes: t.Node[]): void {
  const reflection = new Reflection(context);
  nodes.forEach(reflection.declare);
  for (const node of program.body) {
    if (node.type !== "ExportNamedDeclaration" || node.declaration?.type !== "VariableDeclaration")
      continue;
    for (const { id } of node.declaration.declarations)
      reflection.saved.delete(reflection.bindingOf(id));
  }
  nodes.forEach(reflection.use);
  if (reflection.saved.size === 0) return;
  for (const { binding } of context.analysis.facts.references.values()) {
    const variable = reflection.saved.get(binding);
    if (variable) variable.otherUses++;
  }
  for (const { member, otherUses } of reflection.saved.values())
    if (otherUses === 0) context.survey.callsInSight.add(member);
}

/** Lowers an operand, and hides a bigint's fields if it is the object of an own-property test. */
export function lowerOperand(
  context: Context,
  node: t.Node,
  use: "value" | "inspect",
): t.Expression {
  const lowered = context.lower(node, use);
  return context.survey.testedObjects.has(node)
    ? context.callHelper("withoutFields", lowered)
    : lowered;
}
