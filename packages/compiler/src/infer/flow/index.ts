// One walk in the order of evaluation, which gives each read of a variable the types that it can
// have at that point.
//
//   x * 2; x * y     no bigint: the first product would have thrown
//   f(); if (f) ...  an object
import type * as t from "@babel/types";
import { isTypeOnly, visitChildren, type VisitorKeys } from "../../ast/children";
import { isMember, unwrap } from "../../ast/inspect";
import type { Analysis } from "../analysis";
import { derived, fixed, type Cell } from "../cells";
import type { Binding } from "../scope";
import { NULLISH, OBJECTS, STRING, intersection, type Types } from "../types";
import { isNumeric, visitAddition, visitNumeric, visitCall } from "./arithmetic";
import { visitCondition } from "./conditions";
import { NO_CHANGES, State, type Group, type Value } from "./state";

/** A variable that was read, and what it held then. */
export type Read = [Binding, Value];

/** Each child of these is evaluated once, in order. */
const IN_ORDER = new Set<string>([
  "Program",
  "BlockStatement",
  "ExpressionStatement",
  "VariableDeclaration",
  "ExportNamedDeclaration",
  "ExportDefaultDeclaration",
  "MemberExpression",
  "ArrayExpression",
  "ObjectExpression",
  "ObjectProperty",
  "SpreadElement",
  "SequenceExpression",
  "TemplateLiteral",
  "TaggedTemplateExpression",
  "AwaitExpression",
  "YieldExpression",
  "ImportExpression",
]);

export class Flow {
  state: State;

  constructor(
    readonly analysis: Analysis,
    private readonly keys: VisitorKeys,
  ) {
    this.state = this.newState();
  }

  /** Returns the group of the expression's value, if it has one. */
  visit(wrapped: t.Node): Group | void {
    const node = unwrap(wrapped);
    if (node.type === "Identifier") return this.read(node)?.[1].group;
    if (isNumeric(node)) return visitNumeric(this, [node], () => this.analysis.cellOf(node));
    switch (node.type) {
      case "NumericLiteral":
      case "StringLiteral":
      case "BooleanLiteral":
      case "NullLiteral":
      case "ThisExpression":
      case "TemplateElement":
      case "ImportDeclaration":
      case "ExportSpecifier":
        return;
      case "BinaryExpression":
        if (node.operator === "+") return visitAddition(this, node);
        this.visit(node.left);
        return node.operator === "in"
          ? this.expect(this.operand(node.right), OBJECTS)
          : void this.visit(node.right);
      case "UnaryExpression":
        return void this.visit(node.argument);
      case "LogicalExpression":
        if (node.operator !== "??") return this.choose(node);
        this.visit(node.left);
        return this.perhaps(() => this.visit(node.right));
      case "ConditionalExpression":
      case "IfStatement":
        return this.choose(node.test, node.consequent, node.alternate);
      case "CallExpression":
      case "NewExpression":
        return visitCall(this, node);
      case "AssignmentExpression":
        return this.assignment(node);
      case "UpdateExpression":
        this.visit(node.argument);
        return this.write(node.argument, this.analysis.cellOf(node));
      default:
        return this.statement(node);
    }
  }

  /** Visits an expression. Returns the variable that it is, if that is followed. */
  operand(wrapped: t.Node): Read | undefined {
    const node = unwrap(wrapped);
    return node.type === "Identifier" ? this.read(node) : void this.visit(node);
  }

  /** Learns that the value has one of these types. */
  expect(read: Read | undefined, types: Types): void {
    if (read) this.state.refine(...read, (cell) => derived(cell, fixed(types), intersection));
  }

  private readonly child = (node: t.Node | null | undefined): void =>
    void (node && this.visit(node));

  private newState(): State {
    return new State((binding) => this.analysis.cellOfBinding(binding));
  }

  /** The variable of that name, if it changes only where this walk sees it. */
  private followed(node: t.Node): Binding | undefined {
    const reference = this.analysis.facts.references.get(node);
    if (!reference || reference.binding.opaque || reference.binding.writtenElsewhere)
      return undefined;
    const { binding, local } = reference;
    return local || (binding.kind !== "var" && binding.sources.length === 1) ? binding : undefined;
  }

  private read(node: t.Identifier): Read | undefined {
    const binding = this.followed(node);
    if (!binding) return undefined;
    const value = this.state.read(binding);
    this.analysis.noteRead(node, value.cell);
    return [binding, value];
  }

  /** Without a cell, the variable may hold whatever it ever does. */
  private write(target: t.Node, cell?: Cell, group?: Group | void): void {
    const binding = this.followed(unwrap(target));
    if (binding)
      this.state.write(binding, cell ?? this.analysis.cellOfBinding(binding), group ?? undefined);
  }

  private choose(test: t.Node, consequent?: t.Node, alternate?: t.Node | null): void {
    const { state } = this;
    const [ifTrue, ifFalse] = visitCondition(this, test);
    const first = state.branch(ifTrue, () => this.child(consequent));
    const second = state.branch(ifFalse, () => this.child(alternate));
    state.apply(state.join(first, second));
  }

  private perhaps(walk: () => void): void {
    const { state } = this;
    state.apply(state.join(state.branch(NO_CHANGES, walk), NO_CHANGES));
  }

  private apart(node: t.Node | null | undefined): void {
    this.state.region(() => this.child(node));
  }

  private assignment(node: t.AssignmentExpression): Group | void {
    const { left, right, operator } = node;
    const cell = (): Cell => this.analysis.cellOf(node);
    if (operator === "=") return this.store(left, right);
    if (operator === "&&=" || operator === "||=" || operator === "??=") {
      this.visit(left);
      return this.perhaps(() => (this.visit(right), this.write(left, this.analysis.cellOf(right))));
    }
    const group =
      operator === "+=" ? visitAddition(this, node) : visitNumeric(this, [left, right], cell);
    this.write(left, cell(), group);
    return group;
  }

  private store(wrapped: t.Node, value: t.Node): Group | void {
    const target = unwrap(wrapped);
    if (isMember(target)) this.visit(target);
    const group = this.visit(value);
    if (target.type === "Identifier") this.write(target, this.analysis.cellOf(value), group);
    else if (!isMember(target)) this.state.region(() => this.pattern(target));
    return group;
  }

  private readonly pattern = (wrapped: t.Node): void => {
    const node = unwrap(wrapped);
    switch (node.type) {
      case "Identifier":
        return this.write(node);
      case "ObjectProperty":
        if (node.computed) this.apart(node.key);
        return this.pattern(node.value);
      case "AssignmentPattern":
        this.apart(node.right);
        return this.pattern(node.left);
      case "ObjectPattern":
      case "ArrayPattern":
      case "RestElement":
      case "TSParameterProperty":
        return visitChildren(node, this.keys, this.pattern);
      default:
        return this.apart(node);
    }
  };

  private forEach(node: t.ForInStatement | t.ForOfStatement): void {
    // Sloppy code may give the variable of a for-in a first value.
    if (node.left.type === "VariableDeclaration") this.visit(node.left.declarations[0]);
    this.visit(node.right);
    this.state.region(() => {
      const target =
        node.left.type === "VariableDeclaration" ? node.left.declarations[0].id : node.left;
      if (node.type === "ForInStatement" && target.type === "Identifier")
        this.write(target, fixed(STRING));
      else this.state.region(() => this.pattern(target));
      this.visit(node.body);
    });
  }

  private loop(node: t.ForStatement | t.WhileStatement): void {
    if (node.type === "ForStatement") this.child(node.init);
    this.state.region(() => {
      if (node.test) this.state.apply(visitCondition(this, node.test)[0]);
      this.apart(node.body);
      if (node.type === "ForStatement") this.child(node.update);
    });
  }

  private memberHead(node: t.Node): void {
    const { decorators, computed, key } = node as t.ClassMethod;
    for (const decorator of decorators ?? []) this.apart(decorator);
    if (computed) this.apart(key);
  }

  /** Walks code that runs at some other time, and has variables of its own. */
  private activation(walk: () => void): void {
    const outer = this.state;
    this.state = this.newState();
    walk();
    this.state = outer;
  }

  private statement(node: t.Node): void {
    if (IN_ORDER.has(node.type)) {
      const isFreshEachTime = node.type === "VariableDeclaration" && node.kind !== "var";
      for (const { id, init } of isFreshEachTime ? node.declarations : [])
        if (!init) this.write(id, fixed(NULLISH));
      return isTypeOnly(node) ? undefined : visitChildren(node, this.keys, this.child);
    }
    switch (node.type) {
      case "VariableDeclarator":
        return void (node.init && this.store(node.id, node.init));
      case "ReturnStatement":
      case "ThrowStatement":
      case "BreakStatement":
      case "ContinueStatement":
        visitChildren(node, this.keys, this.child);
        return this.state.apply(undefined);
      case "ForStatement":
      case "WhileStatement":
        return this.loop(node);
      case "ForInStatement":
      case "ForOfStatement":
        return this.forEach(node);
      case "SwitchStatement":
        this.visit(node.discriminant);
        return this.state.region(() => {
          for (const { test, consequent } of node.cases) {
            this.apart(test);
            this.state.region(() => consequent.forEach(this.child));
          }
        });
      case "CatchClause":
        if (node.param) this.state.region(() => this.pattern(node.param!));
        return this.child(node.body);
      case "ObjectMethod":
      case "ClassMethod":
      case "ClassPrivateMethod":
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        this.memberHead(node);
        return this.activation(() => {
          this.state.region(() => node.params.forEach(this.pattern));
          this.visit(node.body);
        });
      case "ClassProperty":
      case "ClassPrivateProperty":
      case "ClassAccessorProperty":
        this.memberHead(node);
        return this.activation(() => this.child(node.value));
      case "StaticBlock":
      case "TSModuleBlock":
        return this.activation(() => node.body.forEach(this.child));
      default:
        // Nothing is assumed about which parts run, how often, or in what order.
        if (!isTypeOnly(node))
          this.state.region(() => visitChildren(node, this.keys, (part) => this.apart(part)));
    }
  }
}
