// What follows from a test coming out true, and from it coming out false.
import type * as t from "@babel/types";
import { stringValue, unwrap } from "../../ast/inspect";
import { derived } from "../cells";
import {
  ANY,
  BIGINT,
  NULLISH,
  NUMBER,
  OBJECT,
  OBJECTS,
  OTHER,
  STRING,
  whenEqual,
  type Types,
} from "../types";
import type { Flow, Read } from ".";
import { NO_CHANGES, type Changes } from "./state";

type Outcomes = [ifTrue: Changes, ifFalse: Changes];

const NOTHING_LEARNED: Outcomes = [NO_CHANGES, NO_CHANGES];

/** For each result of `typeof`: the types that can give it, and those that always do. */
const TYPES_BY_TYPEOF = new Map<string | undefined, [can: Types, always: Types]>([
  ["number", [NUMBER, NUMBER]],
  ["string", [STRING, STRING]],
  ["boolean", [OTHER, 0]],
  ["symbol", [OTHER | OBJECTS, 0]],
  ["undefined", [NULLISH | OBJECTS, 0]],
  ["function", [OBJECTS, 0]],
  ["object", [OBJECTS | NULLISH, 0]],
  // A faulty engine's own bigint still has to be converted, as an object has.
  ["bigint", [BIGINT | OBJECT, BIGINT]],
]);

function having(flow: Flow, read: Read | undefined, types: Types): Changes {
  if (!read || types === ANY) return NO_CHANGES;
  return flow.state.branch(NO_CHANGES, () => flow.expect(read, types));
}

function visitTypeTest(flow: Flow, left: t.Node, right: t.Node): Outcomes | undefined {
  const rule = TYPES_BY_TYPEOF.get(stringValue(right));
  if (!rule || left.type !== "UnaryExpression" || left.operator !== "typeof") return undefined;
  const read = flow.operand(left.argument);
  return [having(flow, read, rule[0]), having(flow, read, ANY & ~rule[1])];
}

function visitEquality(flow: Flow, node: t.BinaryExpression): Outcomes {
  const [left, right] = [unwrap(node.left), unwrap(node.right)];
  const typeTest = visitTypeTest(flow, left, right) ?? visitTypeTest(flow, right, left);
  if (typeTest) return typeTest;
  const [first, second] = [flow.operand(left), flow.operand(right)];
  if (node.operator.length < 3 || !(first || second)) return NOTHING_LEARNED;
  const learn = (read: Read | undefined, other: t.Node): void => {
    if (read)
      flow.state.refine(...read, (cell) => derived(cell, flow.analysis.cellOf(other), whenEqual));
  };
  return [
    flow.state.branch(NO_CHANGES, () => (learn(first, right), learn(second, left))),
    NO_CHANGES,
  ];
}

function visitAnd(flow: Flow, [ifTrue, ifFalse]: Outcomes, right: () => Outcomes): Outcomes {
  const { state } = flow;
  let outcomes = NOTHING_LEARNED;
  const evaluated = state.branch(ifTrue, () => (outcomes = right()));
  const [bothTrue, secondFalse] = outcomes.map((then) =>
    then?.size === 0 ? evaluated : state.branch(evaluated, () => state.apply(then)),
  );
  return [bothTrue, state.join(ifFalse, secondFalse)];
}

const negate = ([ifTrue, ifFalse]: Outcomes): Outcomes => [ifFalse, ifTrue];

/** Visits a test. What holds in both outcomes may be left to the caller to apply. */
export function visitCondition(flow: Flow, wrapped: t.Node): Outcomes {
  const node = unwrap(wrapped);
  if (node.type === "UnaryExpression" && node.operator === "!")
    return negate(visitCondition(flow, node.argument));
  if (node.type === "LogicalExpression" && node.operator !== "??") {
    const left = visitCondition(flow, node.left);
    const right = (): Outcomes => visitCondition(flow, node.right);
    return node.operator === "&&"
      ? visitAnd(flow, left, right)
      : negate(visitAnd(flow, negate(left), () => negate(right())));
  }
  if (node.type === "BinaryExpression" && /^[=!]==?$/.test(node.operator)) {
    const outcomes = visitEquality(flow, node);
    return node.operator.startsWith("!") ? negate(outcomes) : outcomes;
  }
  if (
    node.type === "CallExpression" &&
    node.arguments.length === 1 &&
    flow.analysis.globalPath(node.callee) === "Array.isArray"
  )
    return [having(flow, flow.operand(node.arguments[0]), OBJECTS), NO_CHANGES];
  flow.visit(node);
  return NOTHING_LEARNED;
}
