// Which code an engine without some features never reaches, because it tests for them first.
import * as t from "@babel/types";
import {
  isMember,
  NULLISH,
  propertyName,
  stringValue,
  unwrap,
  type Analysis,
  rules,
  type Features,
} from "@anybigint/compiler";
import type { Callers } from "./callers";

/** A known primitive, or a value of which only the truth is known. */
type Outcome = { value: unknown } | { truth: boolean } | undefined;

/** Ends cycles of variables, and keeps long chains of `&&` linear. */
const MAX_STEPS = 24;

const COMPARISONS: Record<string, (a: never, b: never) => boolean> = {
  "===": (a, b) => a === b,
  "!==": (a, b) => a !== b,
  "==": (a, b) => a == b,
  "!=": (a, b) => a != b,
  // Minifiers write `typeof x < "u"` for "is defined".
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
};

function truthOf(outcome: Outcome): boolean | undefined {
  return outcome && ("value" in outcome ? Boolean(outcome.value) : outcome.truth);
}

/** A `throw` does not count: code that refuses to run is what the check is there to find. */
function leaves(node: t.Node): boolean {
  if (t.isBlockStatement(node)) return node.body.some(leaves);
  return t.isReturnStatement(node) || t.isBreakStatement(node) || t.isContinueStatement(node);
}

export class Engine {
  private readonly outcomes = new Map<t.Node, Outcome>();
  private readonly entered = new Map<t.Function, boolean>();
  private readonly exits = new Map<t.Node, number>();

  constructor(
    private readonly analysis: Analysis,
    private readonly missing: Features,
    private readonly callers: Callers,
  ) {}

  lacksGlobal(path: string | undefined): boolean {
    const rule = rules.replacedGlobals.get(path ?? "");
    return rule !== undefined && this.missing[rule.feature];
  }

  lacksMethod(name: string | undefined): boolean {
    const feature = rules.installedByProperty.get(name ?? "")?.feature;
    return feature !== undefined && this.missing[feature];
  }

  reaches(ancestors: t.TraversalAncestors): boolean {
    return !ancestors.some(({ node, key, index }) => {
      if (t.isFunction(node)) return !this.enters(node);
      if (t.isConditional(node) && key !== "test") {
        return this.truth(node.test) === (key === "alternate");
      }
      if (t.isLogicalExpression(node) && key === "right" && node.operator !== "??") {
        return this.truth(node.left) === (node.operator === "||");
      }
      if (!t.isBlock(node) || key !== "body") return false;
      return index! > this.exitOf(node) && !t.isFunctionDeclaration(node.body[index!]);
    });
  }

  private enters(node: t.Function): boolean {
    if (!this.entered.has(node)) {
      // Recursion counts as a way in.
      this.entered.set(node, true);
      this.entered.set(node, this.callers.of(node)?.some((call) => this.reaches(call)) ?? true);
    }
    return this.entered.get(node)!;
  }

  /** The index of the statement at which this engine leaves the block early. */
  private exitOf(block: t.Block): number {
    if (!this.exits.has(block)) {
      const index = block.body.findIndex(
        (node) => t.isIfStatement(node) && leaves(node.consequent) && this.truth(node.test),
      );
      this.exits.set(block, index < 0 ? Infinity : index);
    }
    return this.exits.get(block)!;
  }

  private truth(node: t.Node, steps = MAX_STEPS): boolean | undefined {
    return truthOf(this.evaluate(node, steps));
  }

  private evaluate(node: t.Node | undefined, steps: number): Outcome {
    if (!node || steps === 0) return undefined;
    if (!this.outcomes.has(node)) this.outcomes.set(node, this.compute(unwrap(node), steps - 1));
    return this.outcomes.get(node);
  }

  private compute(node: t.Node, steps: number): Outcome {
    const path = this.analysis.globalPath(node);
    const isAbsent =
      this.lacksGlobal(path) || (isMember(node) && this.lacksMethod(propertyName(node)));
    if (isAbsent || path === "undefined") return { value: undefined };
    switch (node.type) {
      case "NullLiteral":
        return { value: null };
      case "StringLiteral":
      case "TemplateLiteral":
        return stringValue(node) === undefined ? undefined : { value: stringValue(node) };
      case "Identifier":
        return this.evaluate(this.constant(node), steps) ?? this.neverSet(node, steps);
      case "CallExpression": {
        const callee = this.analysis.constantValue(node.callee) ?? node.callee;
        const returned = this.analysis.facts.functions.get(callee)?.returned;
        return returned?.length === 1 ? this.evaluate(returned[0], steps) : undefined;
      }
      case "SequenceExpression":
        return this.evaluate(node.expressions.at(-1), steps);
      case "ConditionalExpression": {
        const truth = this.truth(node.test, steps);
        if (truth === undefined) return undefined;
        return this.evaluate(truth ? node.consequent : node.alternate, steps);
      }
      case "UnaryExpression":
        return this.unary(node, steps);
      case "BinaryExpression":
        return this.binary(node, steps);
      case "LogicalExpression":
        return this.logical(node, steps);
      default:
        return undefined;
    }
  }

  /** Not a bare literal: `var flag; ... flag = "on"` is unset until then, and tests no feature. */
  private constant(node: t.Identifier): t.Node | undefined {
    const value = this.analysis.constantValue(node);
    return t.isLiteral(value) ? undefined : value;
  }

  /** `var B; B = self.BigInt`, as the SystemJS transform splits a declaration. */
  private neverSet(node: t.Identifier, steps: number): Outcome {
    const binding = this.analysis.facts.references.get(node)?.binding;
    if (binding?.kind !== "var" || binding.opaque || binding.sources.length !== 2) return undefined;
    const values = binding.sources.map((source): Outcome => {
      if (source.kind === "types" && source.types === NULLISH) return { value: undefined };
      const isAssigned =
        source.kind === "expression" && t.isAssignmentExpression(source.node, { operator: "=" });
      return isAssigned
        ? this.evaluate((source.node as t.AssignmentExpression).right, steps)
        : undefined;
    });
    const isUnset = (outcome: Outcome): boolean =>
      !!outcome && "value" in outcome && outcome.value === undefined;
    return values.every(isUnset) ? values[0] : undefined;
  }

  private unary({ operator, argument }: t.UnaryExpression, steps: number): Outcome {
    if (operator === "void") return { value: undefined };
    const operand = this.evaluate(argument, steps);
    if (operand && operator === "!") return { value: !truthOf(operand) };
    const isKnown = operand && "value" in operand;
    return isKnown && operator === "typeof" ? { value: typeof operand.value } : undefined;
  }

  private binary({ operator, left, right }: t.BinaryExpression, steps: number): Outcome {
    if (operator === "in") {
      const name = stringValue(left);
      return this.lacksGlobal(name) || this.lacksMethod(name) ? { value: false } : undefined;
    }
    if (!(operator in COMPARISONS)) return undefined;
    const testsForBigInt = (type: t.Node, name: t.Node): boolean =>
      t.isUnaryExpression(type, { operator: "typeof" }) && stringValue(name) === "bigint";
    if (this.missing.bigint && operator.includes("=")) {
      if (testsForBigInt(left, right) || testsForBigInt(right, left))
        return { value: operator.startsWith("!") };
    }
    const [a, b] = [left, right].map((side) => this.evaluate(side, steps));
    if (!(a && "value" in a && b && "value" in b)) return undefined;
    return { value: COMPARISONS[operator](a.value as never, b.value as never) };
  }

  private logical({ operator, left, right }: t.LogicalExpression, steps: number): Outcome {
    if (operator === "??") return undefined;
    const decisive = operator === "||";
    const first = this.evaluate(left, steps);
    if (truthOf(first) === decisive) return first;
    const second = this.evaluate(right, steps);
    if (first) return second;
    return truthOf(second) === decisive ? { truth: decisive } : undefined;
  }
}
