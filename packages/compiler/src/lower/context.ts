// The state of lowering one file, and the questions that every rewrite asks.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { visitChildren } from "../ast/children";
import { isShortCircuit, unwrap } from "../ast/inspect";
import {
  mayBeBigInt,
  mayCoerceToBigInt,
  NUMBER,
  OBJECT,
  type Analysis,
  type Types,
} from "../infer";
import type { OperandCondition } from "../rules";
import type { FileSettings } from "../settings";
import type { ConstructorReturns } from "./constructors";
import { Frame } from "./frame";
import type { Operand } from "./guards";
import { Header } from "./header";
import { Survey } from "./survey";
import { testTruth } from "./truth";

/** What becomes of an expression's value. */
export type Use =
  | "value"
  /** Only its truth matters. */
  | "test"
  /** It is on the left of `||`, which passes only a truthy value on. */
  | "fallback"
  /** It is about to be converted to a Number, so a bigint would throw. */
  | "number"
  /** It is dropped. */
  | "effect"
  /** It is called, compared or has a property read, but is not passed on. */
  | "inspect";

export const isTested = (use: Use): boolean => use === "test" || use === "fallback";

export type Visit = (context: Context, node: t.Node, use: Use) => t.Node;

/** In a smaller module, copies of the helpers would cost a few per cent of its bytes. */
const MIN_FUNCTIONS_FOR_COPIES = 8;

export class Context {
  readonly header: Header;
  readonly survey = new Survey();
  frame: Frame;
  /** Whether Number-only arithmetic must also expect an object that converts to a bigint. */
  readonly exactCoercion: boolean;
  /** Counts assignments and suspensions, to tell whether an operand contained any. */
  assignments = 0;
  /** Inside a function that can run before the file's header: the installers that it needs. */
  hoisted: Set<string> | undefined;
  earlyFunctions: ReadonlySet<t.Node> = new Set();
  constructorReturns: ConstructorReturns = new Map();
  /** Whether the file imports macros, which may yet read the names in its templates. */
  hasMacros = false;
  /** Set by a rewrite that needs nothing from the runtime. */
  changed = false;

  constructor(
    readonly analysis: Analysis,
    readonly settings: FileSettings,
    private readonly visit: Visit,
    reservedNames: readonly string[],
  ) {
    this.header = new Header(analysis.facts.names, reservedNames);
    this.frame = new Frame(this.header, "file");
    this.exactCoercion = analysis.exactCoercion;
  }

  lower(node: t.Node, use: Use = "value"): t.Expression {
    return this.visit(this, node, use) as t.Expression;
  }

  lowerChildren(node: t.Node): void {
    visitChildren(node, this.settings.types.VISITOR_KEYS, (child) => this.lower(child));
  }

  /** Where only built-ins are missing no value is emulated, so none calls for a rewrite. */
  typeOf(node: t.Node): Types {
    return this.settings.features.bigint ? this.analysis.typeOf(node) : NUMBER;
  }

  meets(condition: OperandCondition, node: t.Node | undefined): boolean {
    if (condition === "always" || node?.type === "SpreadElement")
      return this.settings.features.bigint;
    if (!node) return false;
    const types = this.typeOf(node);
    if (condition === "exactObject") return this.exactCoercion && (types & OBJECT) !== 0;
    return condition === "bigint" ? mayBeBigInt(types) : mayCoerceToBigInt(types);
  }

  callHelper(name: string, ...args: t.CallExpression["arguments"]): t.Expression {
    return build.call(this.helper(name), args);
  }

  /** For a call that code without bigints does not get to. */
  callBigIntHelper(name: string, ...args: t.CallExpression["arguments"]): t.Expression {
    return build.call(this.header.helper(name), args);
  }

  /** A bundler may read an import through a getter each time, so hot code reads a copy. */
  helper(name: string): t.Expression {
    const { header, frame } = this;
    const { isModule, functions } = this.analysis.facts;
    const isWorthCopying = frame.loopDepth > 0 || functions.size >= MIN_FUNCTIONS_FOR_COPIES;
    if (!isModule || !frame.isHot || frame.hasMetBigInt || !isWorthCopying)
      return header.helper(name);
    return this.hoisted
      ? build.logical("||", header.copy(name), header.helper(name))
      : header.copy(name);
  }

  /** What is known of an expression that has been lowered to `code`. */
  mention(source: t.Node, code: t.Expression): Omit<Operand, "types"> {
    return { code, repeatable: this.isRepeatable(source), isGlobal: this.isGlobal(source) };
  }

  /** Lowers an expression, and passes it through a helper if it may be a bigint. */
  lowerThrough(helper: string, node: t.Node, use: Use = "value"): t.Expression {
    const needed = mayBeBigInt(this.typeOf(node));
    const lowered = this.lower(node, use);
    return needed ? this.callHelper(helper, lowered) : lowered;
  }

  /** The use, if the expression's own value may be the emulated zero where that must be falsy. */
  pendingTest(node: t.Node, use: Use): Use | undefined {
    return isTested(use) && !isShortCircuit(node) && mayBeBigInt(this.typeOf(node))
      ? use
      : undefined;
  }

  /** Puts a lowered expression in the place of the original. */
  finish(original: t.Node, lowered: t.Expression, test: Use | undefined): t.Expression {
    const placed = build.inPlaceOf(original, lowered);
    return test ? testTruth(this, this.mention(original, placed), test) : placed;
  }

  install(installer: string): void {
    this.header.install(installer);
    this.hoisted?.add(installer);
  }

  inFrame<Result>(frame: Frame, action: () => Result): Result {
    const outer = this.frame;
    this.frame = frame;
    const result = action();
    this.frame = outer;
    return result;
  }

  /**
   * Whether a bundler may replace the expression by a constant: it is a name that nothing in the
   * file declares, or a path from one in capitals, such as `__BUILD__.debug`.
   */
  isGlobal(expression: t.Node): boolean {
    const node = unwrap(expression);
    let root = node;
    while (root.type === "MemberExpression" && !root.computed) root = unwrap(root.object);
    if (root.type !== "Identifier" || (root !== node && /[a-z]/.test(root.name))) return false;
    const { references, hiddenGlobals } = this.analysis.facts;
    return !references.has(root) && !hiddenGlobals.has(root);
  }

  /** Whether reading the expression twice in a row is the same as reading it once. */
  isRepeatable(expression: t.Node): boolean {
    const node = unwrap(expression);
    const reference = this.analysis.facts.references.get(node);
    return reference ? !reference.binding.opaque : isConstant(node);
  }

  /** Whether the expression keeps its value across calls, and across `assignments` unless any ran. */
  isStable(expression: t.Node, assignmentsRan: boolean): boolean {
    const node = unwrap(expression);
    const reference = this.analysis.facts.references.get(node);
    if (!reference) return isConstant(node);
    const { kind, opaque, writtenElsewhere } = reference.binding;
    return (
      !opaque && (kind === "const" || (reference.local && !writtenElsewhere && !assignmentsRan))
    );
  }
}

function isConstant(node: t.Node): boolean {
  switch (node.type) {
    case "NumericLiteral":
    case "BigIntLiteral":
    case "StringLiteral":
    case "BooleanLiteral":
    case "NullLiteral":
    case "ThisExpression":
    case "Super":
      return true;
    case "UnaryExpression":
      return node.operator === "-" && node.argument.type === "NumericLiteral";
    default:
      return false;
  }
}
