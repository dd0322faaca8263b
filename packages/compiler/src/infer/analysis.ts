// The types that each expression and binding can have.
import type * as t from "@babel/types";
import type { VisitorKeys } from "../ast/children";
import { isPlainFunction, propertyName, unwrap } from "../ast/inspect";
import * as rules from "../rules";
import type { FileFacts } from "./bindings";
import { derived, fixed, flow, variable, type Cell } from "./cells";
import { Flow } from "./flow";
import {
  alias,
  globalPath,
  MAX_STEPS,
  noAliases,
  resultOfGlobal,
  typeOfGlobal,
  type Aliases,
  type GlobalPath,
} from "./globals";
import { soleSource, type Binding, type FunctionFacts, type Source } from "./scope";
import { ANY, BIGINT, NULLISH, NUMBER, OBJECT, OTHER, STRING, type Types } from "./types";
import { additionResult, numericResult, TYPES_BY_NAME, union } from "./types";

const TYPE_OF_NODE: Partial<Record<t.Node["type"], Types>> = {
  NumericLiteral: NUMBER,
  BigIntLiteral: BIGINT,
  StringLiteral: STRING,
  TemplateLiteral: STRING,
  NullLiteral: NULLISH,
  BooleanLiteral: OTHER,
  RegExpLiteral: OBJECT,
  ArrayExpression: OBJECT,
  ObjectExpression: OBJECT,
  ArrowFunctionExpression: OBJECT,
  FunctionExpression: OBJECT,
  FunctionDeclaration: OBJECT,
  ClassExpression: OBJECT,
  ClassDeclaration: OBJECT,
  NewExpression: OBJECT,
};

const TYPE_OF_UNARY: Readonly<Record<string, Types>> = {
  "+": NUMBER,
  "!": OTHER,
  delete: OTHER,
  typeof: STRING,
  void: NULLISH,
};

const TYPE_OF_STRING_METHOD = new Map<string | undefined, Types>(
  [...rules.stringMethods].flatMap(([type, names]) =>
    names.map((name) => [name, TYPES_BY_NAME[type]]),
  ),
);

/** A member of a string has the given types. That of any other object is unknown. */
const ifString = (object: Types, types: Types): Types => (object & ~STRING ? ANY : object && types);

/** Answers are remembered by node, so ask about an expression before rewriting its parts. */
export class Analysis {
  private readonly expressionCells = new Map<t.Node, Cell>();
  private readonly bindingCells = new Map<Binding, Cell>();
  private readonly resultCells = new Map<FunctionFacts, Cell>();
  /** Functions whose every call is in this file and in plain sight. */
  private readonly knownCalls = new Map<FunctionFacts, readonly t.CallExpression[]>();
  /** Found up front, because lowering rewrites the initialisers that they come from. */
  private readonly aliasPaths = new Map<Binding, GlobalPath>();
  private readonly aliases: Aliases = (binding, steps) => {
    const path = this.aliasPaths.get(binding);
    return path && path.steps <= steps ? path : undefined;
  };

  constructor(
    readonly facts: FileFacts,
    /** Whether Number-only arithmetic must also expect an object that converts to a bigint. */
    readonly exactCoercion: boolean,
    private readonly repairsPow: boolean,
    program: t.Program,
    keys: VisitorKeys,
  ) {
    for (const binding of facts.bindings) {
      const path = alias(facts, binding, MAX_STEPS - 1);
      if (path) this.aliasPaths.set(binding, path);
      this.bindingCells.set(binding, binding.opaque ? fixed(ANY) : variable());
      const callee = this.functionIn(binding);
      if (!callee) continue;
      this.resultCells.set(callee, variable());
      if (this.seesEveryCall(binding, callee)) this.knownCalls.set(callee, binding.calls);
    }
    new Flow(this, keys).visit(program);
    for (const [callee, cell] of this.resultCells) this.connectResult(callee, cell);
    for (const [binding, cell] of this.bindingCells) {
      if (binding.opaque) continue;
      // A `var` can be read before its initialiser has run.
      if (binding.kind === "var") flow(fixed(NULLISH), cell);
      for (const source of binding.sources) this.connectSource(source, cell);
    }
  }

  typeOf(node: t.Node): Types {
    return this.cellOf(node).types;
  }

  /** What calling the expression may return. */
  resultOf(callee: t.Node): Types {
    return this.resultCell(callee).types;
  }

  /** The standard global that the expression surely is, such as "Object.keys". */
  globalPath(node: t.Node, { followAliases } = { followAliases: true }): string | undefined {
    return globalPath(this.facts, node, followAliases ? this.aliases : noAliases, MAX_STEPS)?.text;
  }

  /** The expression that an identifier's binding is given once and for all. */
  constantValue(node: t.Node): t.Node | undefined {
    const source = soleSource(this.facts.references.get(unwrap(node))?.binding);
    return source?.kind === "expression" ? unwrap(source.node) : undefined;
  }

  /** Whether the expression names a class or a `function` that nothing replaces. */
  isClassOrFunction(node: t.Node): boolean {
    const value = this.constantValue(node);
    if (!value) return false;
    const { isClass } = this.facts.references.get(unwrap(node))!.binding;
    return isClass || /^(Class|Function)(Declaration|Expression)$/.test(value.type);
  }

  /** Whether the callee is a standard function that refuses a bigint as its first argument. */
  convertsToNumber(callee: t.Node): boolean {
    const path = this.globalPath(callee) ?? "";
    // The option `repairPow` lets that one accept them.
    return path !== "Math.pow" && rules.numberFunctions.has(path);
  }

  /** All that a variable ever holds. */
  cellOfBinding(binding: Binding): Cell {
    return this.bindingCells.get(binding)!;
  }

  /** Records what the variable holds at this mention of it. */
  noteRead(node: t.Identifier, cell: Cell): void {
    this.expressionCells.set(node, cell);
  }

  private functionIn(binding: Binding | undefined): FunctionFacts | undefined {
    const source = soleSource(binding);
    if (source?.kind !== "expression") return undefined;
    const node = unwrap(source.node);
    return isPlainFunction(node) ? this.facts.functions.get(node) : undefined;
  }

  private seesEveryCall(binding: Binding, callee: FunctionFacts): boolean {
    const { ownName } = callee;
    return (
      binding.calls.length > 0 &&
      !binding.escapes &&
      !callee.usesArguments &&
      // JSX calls components and its factory without naming them in a call.
      !this.facts.hasJsx &&
      !(ownName && (ownName.opaque || ownName.escapes || ownName.calls.length > 0)) &&
      binding.calls.every((call) => call.arguments.every(({ type }) => type !== "SpreadElement"))
    );
  }

  private connectResult(callee: FunctionFacts, cell: Cell): void {
    if (callee.node.async || callee.node.generator) return flow(fixed(OBJECT), cell);
    if (callee.mayReturnUndefined) flow(fixed(NULLISH), cell);
    for (const node of callee.returned) flow(this.cellOf(node), cell);
  }

  private connectSource(source: Source, cell: Cell): void {
    if (source.kind === "types") return flow(fixed(source.types), cell);
    if (source.kind === "expression") return flow(this.cellOf(source.node), cell);
    const calls = source.kind === "parameter" && this.knownCalls.get(source.owner);
    if (!calls) return flow(fixed(ANY), cell);
    if (source.fallback) flow(this.cellOf(source.fallback), cell);
    for (const { arguments: args } of calls) {
      flow(source.index < args.length ? this.cellOf(args[source.index]) : fixed(NULLISH), cell);
    }
  }

  private resultCell(expression: t.Node): Cell {
    const node = unwrap(expression);
    const callee =
      this.facts.functions.get(node) ?? this.functionIn(this.facts.references.get(node)?.binding);
    if (!callee) return fixed(resultOfGlobal(this.globalPath(node)));
    let cell = this.resultCells.get(callee);
    if (!cell) this.connectResult(callee, (cell = variable()));
    return cell;
  }

  cellOf(wrapped: t.Node): Cell {
    const node = unwrap(wrapped);
    const types = TYPE_OF_NODE[node.type];
    if (types) return fixed(types);
    let cell = this.expressionCells.get(node);
    if (cell) return cell;
    const reference = node.type === "Identifier" && this.facts.references.get(node);
    if (reference) return this.cellOfBinding(reference.binding);
    this.expressionCells.set(node, (cell = this.createCell(node)));
    return cell;
  }

  private createCell(node: t.Node): Cell {
    switch (node.type) {
      case "Identifier":
      case "MemberExpression": {
        const path = this.globalPath(node, { followAliases: false });
        if (path === "arguments.length") return fixed(NUMBER);
        const isLength = node.type === "MemberExpression" && propertyName(node) === "length";
        return isLength
          ? derived(this.cellOf(node.object), fixed(NUMBER), ifString)
          : fixed(typeOfGlobal(path));
      }
      case "CallExpression": {
        const callee = unwrap(node.callee);
        const [base, exponent] = node.arguments;
        if (this.repairsPow && exponent && this.globalPath(callee) === "Math.pow")
          return this.operatorCell("**", base, exponent);
        const types =
          callee.type === "MemberExpression" && TYPE_OF_STRING_METHOD.get(propertyName(callee));
        return types
          ? derived(this.cellOf(callee.object), fixed(types), ifString)
          : this.resultCell(callee);
      }
      case "BinaryExpression":
      case "LogicalExpression":
        return this.operatorCell(node.operator, node.left, node.right);
      case "AssignmentExpression":
        if (node.operator === "=") return this.cellOf(node.right);
        return this.operatorCell(node.operator.slice(0, -1), node.left, node.right);
      case "UnaryExpression":
      case "UpdateExpression": {
        if (node.operator in TYPE_OF_UNARY) return fixed(TYPE_OF_UNARY[node.operator]);
        const operand = this.cellOf(node.argument);
        return derived(operand, operand, numericResult);
      }
      case "ConditionalExpression":
        return derived(this.cellOf(node.consequent), this.cellOf(node.alternate), union);
      case "SequenceExpression":
        return this.cellOf(node.expressions.at(-1)!);
      default:
        return fixed(ANY);
    }
  }

  private operatorCell(operator: string, left: t.Node, right: t.Node): Cell {
    if (operator === ">>>") return fixed(NUMBER);
    if (operator === "|>") return fixed(ANY);
    const isLogical = operator === "&&" || operator === "||" || operator === "??";
    if (!isLogical && !rules.arithmetic.has(operator)) return fixed(OTHER);
    const rule = isLogical ? union : operator === "+" ? additionResult : numericResult;
    return derived(this.cellOf(left), this.cellOf(right), rule);
  }
}
