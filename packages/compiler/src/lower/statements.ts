// Statements that test, repeat or compare a value.
//
//   if (x) f()                 if (zeroToFalse(x)) f()
//   for (k in x) f()           for (k in withoutFields(x)) f()
//   switch (x) { case 1n: }    switch (_t0 = x) { case matchCase(_t0, _1n): }
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { BIGINT, mayBeBigInt } from "../infer";
import type { Context } from "./context";
import { isSimple } from "./number-use";
import { lowerTarget, notePatternSource } from "./patterns";

function lowerStatement(context: Context, node: t.Statement): t.Statement {
  return context.lower(node) as t.Node as t.Statement;
}

function inLoop(context: Context, action: () => void): void {
  context.frame.loopDepth++;
  action();
  context.frame.loopDepth--;
}

export function lowerIf(context: Context, node: t.IfStatement): void {
  node.test = context.lower(node.test, "test");
  node.consequent = lowerStatement(context, node.consequent);
  node.alternate &&= lowerStatement(context, node.alternate);
}

export function lowerWhile(context: Context, node: t.WhileStatement | t.DoWhileStatement): void {
  inLoop(context, () => {
    node.test = context.lower(node.test, "test");
    node.body = lowerStatement(context, node.body);
  });
}

export function lowerFor(context: Context, node: t.ForStatement): void {
  node.init &&= context.lower(node.init, "effect");
  inLoop(context, () => {
    node.test &&= context.lower(node.test, "test");
    node.update &&= context.lower(node.update, "effect");
    node.body = lowerStatement(context, node.body);
  });
}

export function lowerForEach(context: Context, node: t.ForInStatement | t.ForOfStatement): void {
  if (node.left.type === "VariableDeclaration") context.lowerChildren(node.left);
  else lowerTarget(context, node.left);
  node.right =
    node.type === "ForInStatement"
      ? context.lowerThrough("withoutFields", node.right)
      : context.lower(node.right);
  inLoop(context, () => (node.body = lowerStatement(context, node.body)));
}

export function lowerDeclarator(context: Context, node: t.VariableDeclarator): void {
  const use = node.init ? notePatternSource(context, node.id, node.init) : "value";
  lowerTarget(context, node.id);
  node.init &&= context.lower(node.init, use);
}

/** A label that may be an equal bigint is swapped for the discriminant itself. */
export function lowerSwitch(context: Context, node: t.SwitchStatement): void {
  const mayBeBig = (value: t.Node | null | undefined): boolean =>
    !!value && mayBeBigInt(context.typeOf(value));
  const compares = mayBeBig(node.discriminant) && node.cases.some(({ test }) => mayBeBig(test));
  node.discriminant = context.lower(node.discriminant);
  const value = compares ? context.frame.temporary() : undefined;
  if (value) node.discriminant = build.assign(value, node.discriminant);
  for (const clause of node.cases) {
    const matches = value && mayBeBig(clause.test);
    const { test } = clause;
    const isGuarded =
      matches &&
      context.frame.isHot &&
      context.typeOf(test!) !== BIGINT &&
      isSimple(context, test!, "none");
    if (test) {
      const label = context.frame.holding(value ? 1 : 0, () => context.lower(test, "inspect"));
      clause.test = matches ? context.callHelper("matchCase", value, label) : label;
      if (isGuarded)
        clause.test = build.conditional(build.hasType(value, "object"), clause.test, label);
    }
    clause.consequent = clause.consequent.map((statement) => lowerStatement(context, statement));
  }
}
