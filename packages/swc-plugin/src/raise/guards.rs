//! Drops a guard whose branches have become the same, and the temporaries that fed it.
//!
//! ```js
//! typeof a === "number" ? a + b : ADD(a, b)    a + b
//! ```

use std::mem::take;

use super::context::Context;
use super::equivalence::is_equivalent;
use super::forms::Form;
use crate::ast::build;
use crate::ast::inspect::{callee_of, plain_argument, string_value};
use crate::swc::ast::*;

/// The operands of a test made of checks of types alone, however a minifier turned it.
pub fn checked_operands(test: &mut Expr) -> Option<Vec<&mut Expr>> {
    let BinExpr { op, left, right, .. } = test.as_mut_bin()?;
    if op.may_short_circuit() {
        let mut operands = checked_operands(left)?;
        // A constructor's guard ends in `this instanceof F`.
        if right.as_bin().is_some_and(|it| it.op == BinaryOp::InstanceOf && it.left.is_this()) {
            return Some(operands);
        }
        operands.extend(checked_operands(right)?);
        return Some(operands);
    }
    let (query, name) = if left.is_unary() { (left, right) } else { (right, left) };
    let query = query.as_mut_unary().filter(|query| query.op == UnaryOp::TypeOf)?;
    string_value(name).map(|_| vec![&mut *query.arg])
}

fn branches_agree(context: &Context, CondExpr { test, cons, alt, .. }: &CondExpr) -> bool {
    // `typeof x === "number" ? x + 1 : _INC(x)`
    let Some((Form::Update(op), operand)) = context.stand_in_call(alt) else {
        return is_equivalent(cons, alt);
    };
    let op = if op == UpdateOp::PlusPlus { BinaryOp::Add } else { BinaryOp::Sub };
    let stored = operand.as_assign().and_then(|store| store.left.as_ident());
    let old = stored.map_or_else(|| operand.clone(), |name| name.id.clone().into());
    test.as_bin().is_some_and(|test| matches!(test.op, BinaryOp::EqEq | BinaryOp::EqEqEq))
        && is_equivalent(cons, &build::binary(op, old, build::number(1.0)))
}

/// Whether evaluating it does nothing.
fn is_plain(node: &Expr) -> bool {
    match node {
        Expr::Unary(UnaryExpr { op: UnaryOp::Minus, arg, .. }) => {
            matches!(**arg, Expr::Lit(Lit::BigInt(_)))
        }
        _ => matches!(node, Expr::Ident(_) | Expr::This(_) | Expr::Lit(Lit::BigInt(_))),
    }
}

pub fn drop_guard(context: &mut Context, node: &mut CondExpr) -> Option<Expr> {
    let agree = branches_agree(context, node);
    let mut operands = checked_operands(&mut node.test).filter(|_| agree)?.into_iter();
    let first = operands.next().filter(|_| operands.all(|operand| is_plain(operand)))?;
    if context.stored_value(first, &node.alt).is_some() {
        return Some(context.absorb(first));
    }
    let branch = take(&mut *node.alt);
    Some(if is_plain(first) { branch } else { absorb_steps(context, vec![take(first), branch]) })
}

fn replace(context: &mut Context, step: &mut Expr, operand: &mut Expr) -> bool {
    if context.stored_value(step, operand).is_none() {
        return absorb_into(context, step, operand);
    }
    *operand = context.absorb(step);
    true
}

/// `BigInt.asUintN(64, x)` or its signed twin, where nothing happens before `x` is read.
fn is_wrapping(call: &CallExpr) -> bool {
    let is_of_bigint = callee_of(call)
        .and_then(Expr::as_member)
        .is_some_and(|callee| callee.obj.is_ident_ref_to("BigInt") && callee.prop.is_ident());
    is_of_bigint
        && matches!(&*call.args, [bits, ExprOrSpread { spread: None, .. }]
            if matches!(plain_argument(bits), Some(Expr::Lit(Lit::Num(_)))))
}

/// Puts the value that `step` stores in the place of the operand that reads it first.
fn absorb_into(context: &mut Context, step: &mut Expr, node: &mut Expr) -> bool {
    let calls_stand_in = context.stand_in_call(node).is_some();
    match node {
        Expr::Unary(node) => node.op.as_str().len() == 1 && replace(context, step, &mut node.arg),
        Expr::Assign(AssignExpr { op: AssignOp::Assign, left, right, .. }) => {
            left.as_ident().is_some() && absorb_into(context, step, right)
        }
        Expr::Call(node) if is_wrapping(node) => replace(context, step, &mut node.args[1].expr),
        Expr::Call(node) => calls_stand_in && replace(context, step, &mut node.args[0].expr),
        Expr::Bin(BinExpr { op, left, right, .. }) => {
            // The left operand was read after the step, and would then be read before it.
            replace(context, step, left)
                || (!op.may_short_circuit()
                    && context.stored_value(step, right).is_some()
                    && context.is_stable(left, step)
                    && replace(context, step, right))
        }
        _ => false,
    }
}

/// Folds the stores at the end of a comma expression into its last operand.
pub fn absorb_steps(context: &mut Context, mut parts: Vec<Expr>) -> Expr {
    let mut result = parts.pop().unwrap_or_default();
    while parts.pop_if(|step| absorb_into(context, step, &mut result)).is_some() {}
    parts.push(result);
    build::sequence(parts)
}

/// `(f(), typeof (_t = a))`, which a minifier makes of `typeof (_t = (f(), a))`, back to that.
pub fn sink_into_check(context: &mut Context, parts: &mut [Expr]) -> Option<Expr> {
    let (query, steps) = parts.split_last_mut()?;
    let store = &mut query.as_mut_unary().filter(|query| query.op == UnaryOp::TypeOf)?.arg;
    let store = store.as_mut_assign().filter(|it| it.op == AssignOp::Assign)?;
    store.left.as_ident()?;
    let value = &mut *store.right;
    *value = absorb_steps(context, steps.iter_mut().chain([&mut *value]).map(take).collect());
    Some(take(query))
}
