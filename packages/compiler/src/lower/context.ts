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
import { Frame } from "./frame";
import { Header } from "./header";
import { Survey } from "./survey";
import { testTruth } from "./truth";

/** What becomes of an expression's value. */
export type Use =
  | "value"
  /** It is tested for truth, and only a truthy value is passed on. */
  | "test"
  /** It is dropped. */
  | "effect"
  /** It is called, compared or has a property read, but is not passed on. */
  | "inspect";

export type Visit = (context: Context, node: t.Node, use: Use) => t.Node;

/** The state of lowering one file. */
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
    this.frame = new Frame(this.header, true);
    this.exactCoercion = settings.exactCoercion || analysis.facts.definesValueOf;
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
    return build.call(this.header.helper(name), args);
  }

  /** Lowers an expression, and passes it through a helper if it may be a bigint. */
  lowerThrough(helper: string, node: t.Node, use: Use = "value"): t.Expression {
    const needed = mayBeBigInt(this.typeOf(node));
    const lowered = this.lower(node, use);
    return needed ? this.callHelper(helper, lowered) : lowered;
  }

  /** Whether the expression's own value may be the emulated zero, where that must be falsy. */
  needsTest(node: t.Node, use: Use): boolean {
    return use === "test" && !isShortCircuit(node) && mayBeBigInt(this.typeOf(node));
  }

  /** Puts a lowered expression in the place of the original. */
  finish(original: t.Node, lowered: t.Expression, needsTest: boolean): t.Expression {
    const placed = build.inPlaceOf(original, lowered);
    return needsTest ? testTruth(this, original, placed) : placed;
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

  /** Whether the expression is a name that nothing in the file declares. */
  isGlobal(expression: t.Node): boolean {
    const node = unwrap(expression);
    const { references, hiddenGlobals } = this.analysis.facts;
    return node.type === "Identifier" && !references.has(node) && !hiddenGlobals.has(node);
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
