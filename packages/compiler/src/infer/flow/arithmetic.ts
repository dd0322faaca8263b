// What follows from an operation not having thrown. Arithmetic refuses a mix of bigints and other
// values, so its operands share one answer.
import type * as t from "@babel/types";
import { unwrap } from "../../ast/inspect";
import * as rules from "../../rules";
import { derived, fixed, type Cell } from "../cells";
import { NUMBER, OBJECTS, unlessAdded, unlessNumeric, type Types } from "../types";
import type { Flow, Read } from ".";
import { Group } from "./state";

/** Whether the expression is an operation that gives a Number or a bigint, and never a string. */
export function isNumeric(node: t.Node): boolean {
  if (node.type === "UnaryExpression") return rules.unary.has(node.operator);
  if (node.type !== "BinaryExpression") return false;
  if (node.operator !== "+") return rules.arithmetic.has(node.operator);
  return [node.right, node.left]
    .map(unwrap)
    .every((part) => part.type === "NumericLiteral" || isNumeric(part));
}

/** Visits the operands of nested operations, and lists those that are variables. */
function visitOperands(flow: Flow, wrapped: t.Node, reads: Read[], isOfSum = false): void {
  const node = unwrap(wrapped);
  if (node.type === "UnaryExpression" && isNumeric(node)) {
    visitOperands(flow, node.argument, reads);
  } else if (node.type === "BinaryExpression" && (isOfSum || isNumeric(node))) {
    visitOperands(flow, node.left, reads, node.operator === "+");
    visitOperands(flow, node.right, reads, node.operator === "+");
  } else {
    const read = flow.operand(node);
    if (read) reads.push(read);
  }
}

/** With exact coercion, an object that gave a Number once may give a bigint the next time. */
function narrow(
  flow: Flow,
  read: Read,
  other: Cell,
  rule: (a: Types, b: Types) => Types,
  group?: Group,
): void {
  const exactly = (a: Types, b: Types): Types => rule(a, b) | (a & OBJECTS);
  const chosen = flow.analysis.exactCoercion ? exactly : rule;
  flow.state.refine(...read, (cell) => derived(cell, other, chosen), group);
}

/** Visits expressions that are bigints only if `result` is one. */
export function visitNumeric(flow: Flow, operands: t.Node[], result: () => Cell): Group | void {
  const reads: Read[] = [];
  for (const operand of operands) visitOperands(flow, operand, reads);
  if (reads.length === 0) return;
  const cell = result();
  const group = flow.analysis.exactCoercion
    ? undefined
    : (reads.find(([, { group }]) => group)?.[1].group ?? new Group());
  if (group) flow.state.limit(group, cell);
  for (const read of reads) narrow(flow, read, cell, unlessNumeric, group);
  return group;
}

/** A string accepts a bigint, so a sum tells less. */
export function visitAddition(flow: Flow, { left, right }: { left: t.Node; right: t.Node }): void {
  const [first, second] = [flow.operand(left), flow.operand(right)];
  if (first) narrow(flow, first, flow.analysis.cellOf(right), unlessAdded);
  if (second) narrow(flow, second, flow.analysis.cellOf(left), unlessAdded);
}

export function visitCall(flow: Flow, node: t.CallExpression | t.NewExpression): void {
  const callee = flow.operand(node.callee);
  const [first] = node.arguments.map((argument) => flow.operand(argument));
  flow.expect(callee, OBJECTS);
  if (first && node.type === "CallExpression" && flow.analysis.convertsToNumber(node.callee))
    narrow(flow, first, fixed(NUMBER), unlessNumeric);
}
