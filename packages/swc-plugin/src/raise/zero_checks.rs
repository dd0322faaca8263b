//! Drops the comparisons with the emulated zero, also in the negated forms of a minifier.
//!
//! ```js
//! if (a && a !== ZERO) f()    if (a) f()
//! ```

use std::mem::take;

use super::context::Context;
use super::forms::Library;
use super::resolve::Value;
use super::variables::is_same_variable;
use crate::ast::build;
use crate::swc::ast::{BinExpr, BinaryOp, CondExpr, Expr, UnaryOp};

/// The operand of a comparison with the emulated zero that `operator` can skip.
fn checked<'n>(context: &Context, node: &'n mut Expr, operator: BinaryOp) -> Option<&'n mut Expr> {
    let is_and = operator == BinaryOp::LogicalAnd;
    let comparison = if is_and { BinaryOp::NotEqEq } else { BinaryOp::EqEqEq };
    let node = node.as_mut_bin().filter(|node| node.op == comparison)?;
    let value = context.resolver.resolve(&node.right)?;
    matches!(value, Value::Member(Library::Runtime, name) if name == "ZERO")
        .then_some(&mut node.left)
}

/// The operand of a truth test that `operator` goes on after.
fn tested(node: &mut Expr, operator: BinaryOp) -> Option<&mut Expr> {
    if operator == BinaryOp::LogicalAnd {
        return Some(node);
    }
    Some(&mut node.as_mut_unary().filter(|node| node.op == UnaryOp::Bang)?.arg)
}

/// The value behind two mentions of a variable, the first of which may store it.
fn value_of(context: &mut Context, mentions: Option<(&mut Expr, &mut Expr)>) -> Option<Expr> {
    let (first, again) = mentions?;
    if context.stored_value(first, again).is_some() {
        return Some(context.absorb(first));
    }
    is_same_variable(first, again).then(|| take(first))
}

/// The result is yet to be raised.
pub fn drop_zero_check(context: &mut Context, node: &mut BinExpr) -> Option<Expr> {
    let BinExpr { op: operator, left, right, .. } = node;
    // `x && (a && check)` is printed, and so parsed, as `(x && a) && check`.
    let (before, first) = match &mut **left {
        Expr::Bin(outer) if outer.op == *operator => (Some(&mut *outer.left), &mut *outer.right),
        first => (None, first),
    };
    let mentions = tested(first, *operator).zip(checked(context, right, *operator));
    let value = value_of(context, mentions).or_else(|| {
        let mentions = checked(context, first, *operator).zip(tested(right, *operator));
        value_of(context, mentions)
    })?;
    let is_and = *operator == BinaryOp::LogicalAnd;
    let test = if is_and { value } else { build::unary(UnaryOp::Bang, value) };
    Some(match before {
        Some(before) => build::binary(*operator, take(before), test),
        None => test,
    })
}

/// `a && a !== ZERO ? b : a` to `a && b`. The result is yet to be raised.
pub fn restore_checked_and(context: &mut Context, node: &mut CondExpr) -> Option<Expr> {
    let test = node.test.as_mut_bin().filter(|test| test.op == BinaryOp::LogicalAnd)?;
    let again = checked(context, &mut test.right, test.op)?;
    let mentions = is_same_variable(again, &node.alt).then_some((&mut *test.left, again));
    let value = value_of(context, mentions)?;
    Some(build::binary(BinaryOp::LogicalAnd, value, take(&mut node.cons)))
}
