//! Two operators as one call, which need not build the value in between.
//!
//! ```js
//! (a * b) % 7n     MUL_MOD(a, b, _7n)
//! a ^ (b >> 3n)    XOR_SHR(a, b, _3n)
//! ```
//!
//! Operators with no sign of a bigint are not fused.

use std::iter::successors;
use std::mem::take;

use super::binary::Left;
use super::context::{Context, Use};
use super::guards::{GuardType, Operand, deserves_guard, guard, is_faulty_shift};
use super::literals::constant_bigint;
use crate::ast::build;
use crate::ast::inspect::{unwrap, unwrap_mut};
use crate::infer::{BIGINT, may_be_bigint};
use crate::rules::RULES;
use crate::swc::ast::{BinaryOp, Expr};

/// Fused calls nest, so all but the start of a longer chain is left to be cut into pieces.
const MAX_CHAIN: usize = 12;

fn starts_long_chain(expression: &Expr) -> bool {
    let mut links = successors(unwrap(expression).as_bin(), |link| unwrap(&link.left).as_bin());
    links.nth(MAX_CHAIN).is_some()
}

/// The operator of a binary expression that may be a bigint.
pub fn bigint_operator(context: &Context, expression: &Expr) -> Option<BinaryOp> {
    let node = unwrap(expression);
    node.as_bin().filter(|_| may_be_bigint(context.type_of(node))).map(|node| node.op)
}

/// Fusing costs Numbers a call, so it takes a proof, or a loop in a function that has bigints.
fn expects_bigint(context: &Context, node: &Expr) -> bool {
    context.type_of(node) == BIGINT
        || (context.frame.has_met_bigint && context.frame.loop_depth > 0)
}

fn lower_operand(context: &mut Context, node: &mut Expr) -> Operand {
    let known = Operand::before(context, node);
    Operand { code: context.lowered(node, Use::Value), ..known }
}

fn lower_operands(context: &mut Context, binary: &mut Expr) -> Option<[Operand; 2]> {
    let node = unwrap_mut(binary).as_mut_bin()?;
    Some([&mut node.left, &mut node.right].map(|operand| lower_operand(context, operand)))
}

fn is_same_name(a: &Expr, b: &Expr) -> bool {
    a.as_ident().zip(b.as_ident()).is_some_and(|(a, b)| a.to_id() == b.to_id())
}

/// In a loop, native bigints get the operators themselves, if that takes no temporaries.
fn apply_fused(
    context: &mut Context,
    helper: &'static str,
    last_operator: BinaryOp,
    operands: [Operand; 3],
    native: impl FnOnce([Expr; 3]) -> Expr,
) -> Expr {
    context.frame.has_met_bigint = true;
    let is_guarded = operands.iter().all(|operand| operand.repeatable)
        && deserves_guard(context, GuardType::BigInt, &operands)
        && !is_faulty_shift(GuardType::BigInt, last_operator, &operands[2]);
    if !is_guarded {
        return context.call_helper(helper, operands.map(|operand| operand.code).into());
    }
    let unproven = [0, 1, 2].map(|index| {
        let Operand { code, types, .. } = &operands[index];
        *types != BIGINT && !operands[..index].iter().any(|other| is_same_name(&other.code, code))
    });
    let checked = if unproven.contains(&true) { unproven } else { [true, false, false] };
    let slow = context.helper(helper);
    guard(context, GuardType::BigInt, operands, checked, native, slow)
}

/// `(a * b) % c` and its kin.
pub fn lower_fused_left(context: &mut Context, expression: &mut Expr) -> Option<Expr> {
    let node = expression.as_bin()?;
    let (inner, outer) = (bigint_operator(context, &node.left)?, node.op);
    let helper = *RULES.fused_left.get(&*format!("{inner} {outer}"))?;
    let pays = expects_bigint(context, expression) || expects_bigint(context, &node.left);
    // The helper gets the last operand before it computes, so the order must not matter.
    let is_fixed = constant_bigint(context, unwrap(&node.right)).is_some()
        || context.stability(&node.right).is_stable(false);
    if !may_be_bigint(context.type_of(&node.right))
        || !pays
        || !is_fixed
        || starts_long_chain(&node.left)
    {
        return None;
    }
    let node = expression.as_mut_bin()?;
    let [a, b] = lower_operands(context, &mut node.left)?;
    let c = lower_operand(context, &mut node.right);
    Some(apply_fused(context, helper, outer, [a, b, c], |[a, b, c]| {
        build::binary(outer, build::binary(inner, a, b), c)
    }))
}

/// `a ^ (b >> c)`, where `a` is lowered already. Its code is taken only if there is a result.
pub fn lower_fused_right(
    context: &mut Context,
    outer: BinaryOp,
    left: &mut Left,
    right: &mut Expr,
) -> Option<Expr> {
    let inner = bigint_operator(context, right)?;
    if !may_be_bigint(left.types) || !expects_bigint(context, right) {
        return None;
    }
    let helper = *RULES.fused_right.get(&*format!("{outer} {inner}"))?;
    let [b, c] = lower_operands(context, right)?;
    let repeatable = left.stability.is_repeatable();
    let a =
        Operand { code: take(&mut left.code), types: left.types, repeatable, ..Operand::default() };
    Some(apply_fused(context, helper, inner, [a, b, c], |[a, b, c]| {
        build::binary(outer, a, build::binary(inner, b, c))
    }))
}
