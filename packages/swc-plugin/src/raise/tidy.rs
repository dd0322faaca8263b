//! Undoes what lowering builds around its helper calls, once those are operators again.
//!
//! ```js
//! !SEQ(a, b)    a !== b
//! ```

use std::mem::{Discriminant, discriminant, take};

use super::assignments::{restore_assignment, restore_postfix};
use super::context::Context;
use super::equivalence::is_equivalent;
use super::guards::{absorb_steps, checked_operands, drop_guard, sink_into_check};
use super::variables::is_same_variable;
use crate::ast::build;
use crate::ast::inspect::string_value;
use crate::swc::ast::*;
use crate::swc::visit::VisitMutWith;

pub type Shape = Option<Discriminant<Expr>>;

/// The kind of the one part of a node that tells lowered code from the program's own, to be
/// compared before and after the node's parts are raised.
pub fn shape_of(node: &Expr) -> Shape {
    match node {
        Expr::Unary(UnaryExpr { arg: part, .. })
        | Expr::Assign(AssignExpr { right: part, .. })
        | Expr::Bin(BinExpr { right: part, .. })
        | Expr::Cond(CondExpr { test: part, .. }) => Some(discriminant(part)),
        _ => None,
    }
}

/// `!(a === b)` to `a !== b`
fn negate_equality(node: &mut UnaryExpr) -> Option<Expr> {
    let test = node.arg.as_mut_bin().filter(|_| node.op == UnaryOp::Bang)?;
    test.op = match test.op {
        BinaryOp::EqEqEq => BinaryOp::NotEqEq,
        BinaryOp::EqEq => BinaryOp::NotEq,
        _ => return None,
    };
    Some(take(&mut node.arg))
}

/// The operand of `typeof` in a comparison with a string, and the rest of that.
fn type_test(node: &Expr) -> Option<(&Expr, (BinaryOp, &str))> {
    let test = node.as_bin()?;
    let query = test.left.as_unary().filter(|query| query.op == UnaryOp::TypeOf)?;
    Some((&query.arg, (test.op, string_value(&test.right)?)))
}

/// `5n || 5n`, and `typeof name !== "undefined" && typeof name === "bigint"`
fn drop_repeat(BinExpr { op, left, right, .. }: &mut BinExpr) -> Option<Expr> {
    if *op == BinaryOp::LogicalOr {
        let literal = left.as_unary().map_or(&*left, |negation| &negation.arg);
        let is_repeat =
            matches!(**literal, Expr::Lit(Lit::BigInt(_))) && is_equivalent(left, right);
        return is_repeat.then(|| take(&mut **left));
    }
    let ((first, condition), (second, next)) = (type_test(left)?, type_test(right)?);
    let is_implied = condition == next
        || (condition, next) == ((BinaryOp::NotEqEq, "undefined"), (BinaryOp::EqEqEq, "bigint"));
    let is_repeat = *op == BinaryOp::LogicalAnd && is_implied && is_same_variable(first, second);
    is_repeat.then(|| take(&mut **right))
}

/// `(typeof a === "boolean" || ... || a) && a`
fn restore_global_test(BinExpr { op, left, right, .. }: &mut BinExpr) -> Option<Expr> {
    let either = left.as_mut_bin().filter(|either| either.op == BinaryOp::LogicalOr)?;
    let is_repeat = *op == BinaryOp::LogicalAnd
        && is_equivalent(&either.right, right)
        && checked_operands(&mut either.left)?.iter().all(|name| is_equivalent(name, right));
    is_repeat.then(|| take(&mut **right))
}

/// `a === b || (typeof a === "object" && a === b)`
fn restore_global_equality(BinExpr { op, left, right, .. }: &mut BinExpr) -> Option<Expr> {
    let both = right.as_mut_bin().filter(|both| both.op == BinaryOp::LogicalAnd)?;
    let is_repeat = *op == BinaryOp::LogicalOr
        && left.as_bin().is_some_and(|test| test.op == BinaryOp::EqEqEq)
        && checked_operands(&mut both.left).is_some()
        && is_equivalent(left, &both.right);
    is_repeat.then(|| take(&mut **left))
}

/// `a ? b : a` and `(_t = a) ? b : _t` to `a && b`
fn restore_and(context: &mut Context, node: &mut CondExpr) -> Option<Expr> {
    let left = if context.stored_value(&node.test, &node.alt).is_some() {
        context.absorb(&mut node.test)
    } else {
        let is_declared = node.test.as_ident()?.ctxt != context.settings.unresolved;
        (is_declared && is_same_variable(&node.test, &node.alt)).then(|| take(&mut *node.test))?
    };
    Some(build::binary(BinaryOp::LogicalAnd, left, take(&mut node.cons)))
}

/// `(_t = typeof name) === "object" ? typeof name : _t`
fn restore_typeof(context: &mut Context, node: &mut CondExpr) -> Option<Expr> {
    let test = node.test.as_mut_bin().filter(|test| string_value(&test.right) == Some("object"))?;
    let stored = context.stored_value(&test.left, &node.alt)?;
    let query = stored.as_unary()?;
    let is_repeat =
        query.op == UnaryOp::TypeOf && query.arg.is_ident() && is_equivalent(stored, &node.cons);
    is_repeat.then(|| context.absorb(&mut test.left))
}

/// `shape` is what `shape_of` gave before the node's parts were raised.
pub fn tidy(context: &mut Context, node: &mut Expr, shape: Shape) -> Option<Expr> {
    let was_lowered = shape_of(node) != shape;
    match node {
        Expr::Unary(node) if was_lowered => negate_equality(node),
        Expr::Bin(node) if was_lowered => drop_repeat(node),
        Expr::Bin(node) => restore_global_test(node).or_else(|| restore_global_equality(node)),
        Expr::Cond(node) => {
            let restore = if was_lowered { restore_and } else { restore_typeof };
            restore(context, node).or_else(|| drop_guard(context, node))
        }
        Expr::Seq(node) => {
            let mut parts: Vec<_> = node.exprs.drain(..).map(|part| *part).collect();
            restore_postfix(context, &mut parts);
            sink_into_check(context, &mut parts).or_else(|| Some(absorb_steps(context, parts)))
        }
        Expr::Assign(node) => restore_assignment(context, node, was_lowered),
        _ => None,
    }
}

/// The update whose value the statement drops.
fn dropped_update(node: &mut Stmt) -> Option<&mut UpdateExpr> {
    match node {
        Stmt::Expr(statement) => statement.expr.as_mut_update(),
        Stmt::For(statement) => statement.update.as_mut()?.as_mut_update(),
        _ => None,
    }
}

/// Raises the statement's parts too.
pub fn tidy_statement(context: &mut Context, node: &mut Stmt) {
    let was_update = dropped_update(node).is_some();
    node.visit_mut_children_with(context);
    // Where the value is dropped, both spellings lower alike. This is the usual one.
    if let Some(update) = dropped_update(node).filter(|_| !was_update) {
        update.prefix = false;
    }
    // `switch (_t = value)`, whose labels no longer read the temporary.
    if let Stmt::Switch(SwitchStmt { discriminant, .. }) = node
        && context.store_of(discriminant).is_some()
    {
        **discriminant = context.absorb(discriminant);
    }
}
