//! What follows from a test coming out true, and from it coming out false.

use super::Flow;
use super::state::{Changes, Read, no_changes};
use crate::ast::inspect::{callee_of, sole_argument, string_value, unwrap};
use crate::infer::types::*;
use crate::swc::ast::{BinExpr, BinaryOp, Expr, UnaryOp};

/// If true, and if false.
type Outcomes = [Changes; 2];

fn nothing_learned() -> Outcomes {
    [no_changes(), no_changes()]
}

fn negate([if_true, if_false]: Outcomes) -> Outcomes {
    [if_false, if_true]
}

/// For a result of `typeof`: the types that can give it, and those that always do.
fn types_by_typeof(name: &str) -> Option<[Types; 2]> {
    Some(match name {
        "number" => [NUMBER, NUMBER],
        "string" => [STRING, STRING],
        "boolean" => [OTHER, 0],
        "symbol" => [OTHER | OBJECTS, 0],
        "undefined" | "object" => [OBJECTS | NULLISH, 0],
        "function" => [OBJECTS, 0],
        // A faulty engine's own bigint still has to be converted, as an object has.
        "bigint" => [BIGINT | OBJECT, BIGINT],
        _ => return None,
    })
}

impl Flow<'_> {
    fn having(&mut self, read: Option<Read>, types: Types) -> Changes {
        let Some(read) = read.filter(|_| types != ANY) else { return no_changes() };
        self.branch(&no_changes(), &mut |this| this.expect(read, types))
    }

    fn type_test(&mut self, left: &Expr, right: &Expr) -> Option<Outcomes> {
        let query = unwrap(left).as_unary().filter(|query| query.op == UnaryOp::TypeOf)?;
        let [can, always] = types_by_typeof(string_value(right)?)?;
        let read = self.operand(&query.arg);
        Some([self.having(read, can), self.having(read, ANY & !always)])
    }

    fn equality(&mut self, BinExpr { op, left, right, .. }: &BinExpr) -> Outcomes {
        if let Some(outcomes) = self.type_test(left, right).or_else(|| self.type_test(right, left))
        {
            return outcomes;
        }
        let sides = [(self.operand(left), right), (self.operand(right), left)];
        if matches!(op, BinaryOp::EqEq | BinaryOp::NotEq) {
            return nothing_learned();
        }
        let analysis = self.analysis;
        let if_true = self.branch(&no_changes(), &mut |this| {
            for (read, other) in sides {
                let narrow = |cell| analysis.derived(cell, analysis.cell_of(other), when_equal);
                read.into_iter().for_each(|read| this.refine(read, &narrow, None));
            }
        });
        [if_true, no_changes()]
    }

    /// `left && right`, or with `is_negated` the same for `!left && !right`.
    fn both(&mut self, left: &Expr, right: &Expr, is_negated: bool) -> Outcomes {
        let turn = |outcomes| if is_negated { negate(outcomes) } else { outcomes };
        let [if_true, if_false] = turn(self.condition(left));
        let mut outcomes = nothing_learned();
        let evaluated = self.branch(&if_true, &mut |this| outcomes = turn(this.condition(right)));
        let [both_true, second_false] =
            outcomes.map(|then| self.branch(&evaluated, &mut |this| this.state.apply(&then)));
        turn([both_true, self.join(if_false, second_false)])
    }

    /// Visits a test. What holds in both outcomes may be left to the caller to apply.
    pub(super) fn condition(&mut self, wrapped: &Expr) -> Outcomes {
        let node = unwrap(wrapped);
        match node {
            Expr::Unary(not) if not.op == UnaryOp::Bang => return negate(self.condition(&not.arg)),
            Expr::Bin(link) => match link.op {
                BinaryOp::LogicalAnd => return self.both(&link.left, &link.right, false),
                BinaryOp::LogicalOr => return self.both(&link.left, &link.right, true),
                BinaryOp::EqEq | BinaryOp::EqEqEq => return self.equality(link),
                BinaryOp::NotEq | BinaryOp::NotEqEq => return negate(self.equality(link)),
                _ => {}
            },
            Expr::Call(call) => {
                let path = || self.analysis.global_path(callee_of(call)?);
                if let Some(argument) = sole_argument(call)
                    && path().is_some_and(|path| path == "Array.isArray")
                {
                    let read = self.operand(argument);
                    return [self.having(read, OBJECTS), no_changes()];
                }
            }
            _ => {}
        }
        self.visit(node);
        nothing_learned()
    }
}
