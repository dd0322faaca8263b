//! What follows from an operation not having thrown. Arithmetic refuses a mix of bigints and other
//! values, so its operands share one answer.

use super::Flow;
use super::state::{Group, Read};
use crate::ast::inspect::unwrap;
use crate::infer::cells::{Cell, Rule, fixed};
use crate::infer::types::*;
use crate::rules::RULES;
use crate::swc::ast::{BinaryOp, Expr, ExprOrSpread, Lit};

/// Whether the expression is an operation that gives a Number or a bigint, and never a string.
pub fn is_numeric(node: &Expr) -> bool {
    match node {
        Expr::Unary(node) => RULES.unary.contains_key(node.op.as_str()),
        Expr::Bin(node) if node.op == BinaryOp::Add => [unwrap(&node.right), unwrap(&node.left)]
            .into_iter()
            .all(|part| matches!(part, Expr::Lit(Lit::Num(_))) || is_numeric(part)),
        Expr::Bin(node) => RULES.arithmetic.contains_key(node.op.as_str()),
        _ => false,
    }
}

impl Flow<'_> {
    /// Visits the operands of nested operations, and lists those that are variables.
    pub(super) fn operands(&mut self, wrapped: &Expr, reads: &mut Vec<Read>, is_of_sum: bool) {
        let node = unwrap(wrapped);
        match node {
            Expr::Unary(unary) if is_numeric(node) => self.operands(&unary.arg, reads, false),
            Expr::Bin(link) if is_of_sum || is_numeric(node) => {
                self.operands(&link.left, reads, link.op == BinaryOp::Add);
                self.operands(&link.right, reads, link.op == BinaryOp::Add);
            }
            _ => reads.extend(self.operand(node)),
        }
    }

    /// With exact coercion, an object that gave a Number once may give a bigint the next time.
    fn narrow(&mut self, read: Read, other: Cell, rule: Rule, group: Option<Group>) {
        let analysis = self.analysis;
        let narrowed = |cell| {
            let proven = analysis.derived(cell, other, rule);
            if !analysis.exact_coercion {
                return proven;
            }
            analysis.derived(proven, analysis.derived(cell, fixed(OBJECTS), intersection), union)
        };
        self.refine(read, &narrowed, group);
    }

    /// Visits an expression that, like the earlier `reads`, is a bigint only if `result` is one.
    pub(super) fn numeric(
        &mut self,
        mut reads: Vec<Read>,
        node: &Expr,
        result: &Expr,
    ) -> Option<Group> {
        self.operands(node, &mut reads, false);
        reads.first()?;
        let cell = self.analysis.cell_of(result);
        let known = reads.iter().find_map(|(_, value)| value.group);
        let group =
            (!self.analysis.exact_coercion).then(|| known.unwrap_or_else(|| self.state.fresh()));
        group.into_iter().for_each(|group| self.limit(group, cell));
        reads.into_iter().for_each(|read| self.narrow(read, cell, unless_numeric, group));
        group
    }

    /// A string accepts a bigint, so a sum tells less. The left side has been visited.
    pub(super) fn addition(&mut self, (first, left): (Option<Read>, Cell), right: &Expr) {
        let second = self.operand(right);
        let right = self.analysis.cell_of(right);
        first.into_iter().for_each(|read| self.narrow(read, right, unless_added, None));
        second.into_iter().for_each(|read| self.narrow(read, left, unless_added, None));
    }

    pub(super) fn call(&mut self, callee: Option<&Expr>, args: &[ExprOrSpread], is_call: bool) {
        let called = callee.and_then(|callee| self.operand(callee));
        let read = |it: &ExprOrSpread| self.operand(&it.expr).filter(|_| it.spread.is_none());
        let reads: Vec<_> = args.iter().map(read).collect();
        called.into_iter().for_each(|read| self.expect(read, OBJECTS));
        if let Some(&Some(first)) = reads.first()
            && is_call
            && callee.is_some_and(|callee| self.analysis.converts_to_number(callee))
        {
            self.narrow(first, fixed(NUMBER), unless_numeric, None);
        }
    }
}
