//! Arithmetic whose result has to be a Number stays: with bigints it throws either way.
//!
//! ```js
//! (a * b) | 0; Math.sqrt(x * x + y * y)    // unchanged
//! ```

use super::binary::binary_helper;
use super::calls::{Call, CallKind};
use super::context::{Context, Use};
use crate::ast::inspect::{plain_argument, unwrap};
use crate::infer::{OBJECTS, STRING, Types, may_be, may_coerce_to_bigint};
use crate::rules::RULES;
use crate::swc::ast::{BinaryOp, Expr, Lit, UnaryOp};

/// Bounds the search, which each operator of an expression starts anew.
const MAX_DEPTH: usize = 8;

/// On two bigints, the others may throw a RangeError, where emulated ones would throw a TypeError.
fn is_never_out_of_range(operator: BinaryOp) -> bool {
    matches!(operator.as_str(), "+" | "-" | "*" | "&" | "|" | "^")
}

/// A later pass may turn `**` into Math.pow, so it is never written in a guard.
pub fn is_tree_operator(operator: BinaryOp) -> bool {
    operator != BinaryOp::Exp && RULES.arithmetic.contains_key(operator.as_str())
}

fn may_concatenate(operator: BinaryOp, types: Types) -> bool {
    operator == BinaryOp::Add && may_be(types, STRING | OBJECTS)
}

/// Which of an expression's operators may meet bigints.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Helpers {
    None,
    NeverOutOfRange,
    Any,
}

/// Whether the expression only reads and computes.
pub fn is_simple(context: &Context, node: &Expr, helpers: Helpers) -> bool {
    is_simple_at(context, node, helpers, 0)
}

fn is_simple_at(context: &Context, wrapped: &Expr, helpers: Helpers, depth: usize) -> bool {
    let inner =
        |part, helpers| depth < MAX_DEPTH && is_simple_at(context, part, helpers, depth + 1);
    match unwrap(wrapped) {
        Expr::Ident(_) | Expr::This(_) | Expr::Lit(Lit::Num(_) | Lit::Str(_)) => true,
        Expr::Member(node) => {
            inner(&node.obj, Helpers::None)
                && node.prop.as_computed().is_none_or(|key| inner(&key.expr, Helpers::None))
        }
        Expr::Unary(node) => {
            matches!(node.op, UnaryOp::Minus | UnaryOp::Tilde)
                && (helpers != Helpers::None || !may_coerce_to_bigint(context.type_of(&node.arg)))
                && inner(&node.arg, helpers)
        }
        Expr::Bin(node) => {
            let is_allowed = helpers == Helpers::Any
                || (helpers != Helpers::None && is_never_out_of_range(node.op));
            let types = || [&node.left, &node.right].map(|side| context.type_of(side));
            is_tree_operator(node.op)
                && inner(&node.left, helpers)
                && inner(&node.right, helpers)
                && (is_allowed || binary_helper(context, node.op, types(), Use::Value).is_none())
        }
        _ => false,
    }
}

/// Whether the operator can stay because a bigint among its operands leads to a TypeError anyway.
pub fn throws_later(operator: BinaryOp, usage: Use, [a, b]: [Types; 2]) -> bool {
    usage == Use::Number && is_never_out_of_range(operator) && !may_concatenate(operator, a | b)
}

/// `left` are the types of the left operand. `is_checked` says that a guard rules a bigint out there.
pub fn operand_uses(
    context: &Context,
    (operator, usage): (BinaryOp, Use),
    left: Types,
    right: &Expr,
    is_checked: bool,
) -> [Use; 2] {
    if context.exact_coercion || !RULES.arithmetic.contains_key(operator.as_str()) {
        return [Use::Value; 2];
    }
    let refuses_bigint = |other: Types, is_checked: bool| {
        !may_concatenate(operator, other)
            && (is_checked
                || !may_coerce_to_bigint(other)
                || operator == BinaryOp::ZeroFillRShift
                || (usage == Use::Number && is_never_out_of_range(operator)))
    };
    // The error must not come before an effect of the right operand, or before another error.
    let on_left = refuses_bigint(context.type_of(right), false)
        && is_simple(context, right, Helpers::NeverOutOfRange);
    [on_left, refuses_bigint(left, is_checked)].map(|it| if it { Use::Number } else { Use::Value })
}

/// `Math.floor(a * b)` and its kin.
pub fn is_number_call(context: &Context, call: &Call) -> bool {
    let [argument] = &*call.args else { return false };
    let is_operation = |node| match unwrap(node) {
        Expr::Bin(link) => !link.op.may_short_circuit(),
        other => other.is_unary(),
    };
    call.kind == CallKind::Call
        && !context.exact_coercion
        && plain_argument(argument).is_some_and(is_operation)
        && call.callee.as_deref().is_some_and(|callee| context.analysis.converts_to_number(callee))
}
