// Some transforms replace syntax that lowering has to see:
//
//   a ** b      Math.pow(a, b)
//   typeof a    _typeof(a)
//   { ...a }    _objectSpread({}, a)
//
// The syntax is put back for the compiler. Whatever that leaves alone returns to the transform's form.
import { copyTree, isMember, propertyName, stringValue, visitChildren } from "@anybigint/compiler";
import type { BabelFile, types as t } from "@babel/core";
import { calledHelper, helpersByVariable, isInlineHelper } from "./helpers";

const OWN_PLUGIN = /^(anybigint|transform-|syntax-|bugfix-)|@babel[/\\]/;

/** The helpers that enumerate an object's properties, and the arguments that they do it to. */
const ENUMERATES = new Map<string | undefined, (index: number) => boolean>([
  ["objectSpread2", (index) => index === 1],
  ["extends", (index) => index > 0],
  ["objectWithoutProperties", (index) => index === 0],
  ["objectWithoutPropertiesLoose", (index) => index === 0],
  ["regeneratorKeys", (index) => index === 0],
]);

/** A transform's `Math.pow` has no place in the source, unlike one that was written. */
function isTransformedPower({ callee, arguments: args }: t.CallExpression): boolean {
  if (callee.loc || !isMember(callee) || args.length !== 2) return false;
  return (callee.object as t.Identifier).name === "Math" && propertyName(callee) === "pow";
}

/** `typeof a === "undefined" ? "undefined" : _typeof(a)`, Babel's form for a global. */
function isGuardedTypeof(
  node: t.Node,
  helpers: Map<string, string>,
): node is t.ConditionalExpression {
  return (
    node.type === "ConditionalExpression" &&
    node.test.type === "BinaryExpression" &&
    node.test.left.type === "UnaryExpression" &&
    !node.test.loc &&
    stringValue(node.consequent) === "undefined" &&
    calledHelper(node.alternate, helpers) === "typeof"
  );
}

class SourceSyntax {
  readonly undo: (() => unknown)[] = [];

  constructor(
    private readonly types: typeof t,
    private readonly helpers: Map<string, string>,
    private readonly hasPowerTransform: boolean,
  ) {}

  readonly visit = (node: t.Node): void => {
    if (isGuardedTypeof(node, this.helpers)) return this.restoreGuardedTypeof(node);
    visitChildren(node, this.types.VISITOR_KEYS, this.visit);
    if (node.type === "CallExpression") this.restoreCall(node);
  };

  private restoreGuardedTypeof(node: t.ConditionalExpression): void {
    const test = (node.test as t.BinaryExpression).left as t.UnaryExpression;
    const call = node.alternate as t.CallExpression;
    const query = { type: "UnaryExpression", operator: "typeof", argument: call.arguments[0] };
    this.become(node, query, () => {
      call.arguments[0] = test.argument = (node as t.Node as t.UnaryExpression).argument;
      return {};
    });
  }

  private restoreCall(node: t.CallExpression): void {
    const helper = calledHelper(node, this.helpers);
    const [left, right] = node.arguments;
    if (helper === "typeof") {
      const query = { type: "UnaryExpression", operator: "typeof", argument: left };
      this.become(node, query, () => ({ arguments: [(node as t.Node as typeof query).argument] }));
    } else if (helper === "instanceof" || (this.hasPowerTransform && isTransformedPower(node))) {
      const binary = { type: "BinaryExpression", operator: helper ?? "**", left, right };
      const lowered = node as t.Node as typeof binary;
      this.become(node, binary, () => ({ arguments: [lowered.left, lowered.right] }));
    } else if (ENUMERATES.has(helper)) {
      node.arguments.forEach(
        (_, index) => ENUMERATES.get(helper)!(index) && this.spread(node, index),
      );
    }
  }

  /** Changes the node in place, so that one which the compiler kept can be found again. */
  private become(node: t.Node, syntax: object, operands: () => object): void {
    const { type } = node;
    Object.assign(node, syntax);
    this.undo.push(() => Object.assign(node, { type }, operands()));
  }

  private spread(call: t.CallExpression, index: number): void {
    const argument = call.arguments[index];
    if (!this.types.isExpression(argument)) return;
    const element: t.SpreadElement = { type: "SpreadElement", argument };
    call.arguments[index] = { type: "ObjectExpression", properties: [element] };
    this.undo.push(() => (call.arguments[index] = element.argument));
  }
}

/** Runs `compile` on the file without Babel's inline helpers, whose names it is given. */
export function withSourceSyntax(
  file: BabelFile,
  transforms: Set<string>,
  types: typeof t,
  compile: (helperNames: string[]) => void,
): void {
  const { program } = file.ast;
  const helpers = helpersByVariable(file);
  const inline = program.body.filter(isInlineHelper);
  program.body = program.body.filter((node) => !isInlineHelper(node));
  // Babel's own plugins never put one node in two places, but another may have.
  if (![...transforms].every((name) => OWN_PLUGIN.test(name)))
    program.body = copyTree(program, types.VISITOR_KEYS).body;

  const hasPowerTransform = transforms.has("transform-exponentiation-operator");
  const syntax = new SourceSyntax(types, helpers, hasPowerTransform);
  if (hasPowerTransform || helpers.size > 0 || transforms.has("external-helpers"))
    syntax.visit(program);
  compile(inline.flatMap((node) => Object.keys(types.getOuterBindingIdentifiers(node))));
  for (const undo of syntax.undo) undo();
  program.body.unshift(...inline);
}
