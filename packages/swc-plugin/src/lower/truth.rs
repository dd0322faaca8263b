//! Truth tests, in which the emulated zero must count as false although it is an object.
//!
//! ```js
//! if (a)      if (a && a !== ZERO)
//! a || b      (a !== ZERO && a) || b
//! f() && b    (_t0 = f()) && _t0 !== ZERO ? b : _t0
//! ```
//!
//! Code that runs once calls `zeroToFalse` instead, which is shorter.

use super::context::{Context, Use};
use crate::ast::build;
use crate::swc::ast::{BinaryOp, Expr};

/// Not `typeof a !== "object"`, which a later transform for symbols would hide from the bundler.
const CONSTANT_TYPES: [&str; 3] = ["boolean", "number", "string"];

/// What was known of an expression before it was lowered.
#[derive(Clone, Copy)]
pub struct Mention {
    pub repeatable: bool,
    /// Whether a bundler may replace it by a constant.
    pub is_global: bool,
}

/// A global may be a constant that the bundler fills in. It can then fold this, but not a call.
fn test_global(context: &mut Context, name: Expr) -> Expr {
    let checks = CONSTANT_TYPES.map(|kind| build::has_type(name.clone(), kind));
    let is_safe = checks
        .into_iter()
        .chain([context.call_helper("zeroToFalse", vec![name.clone()])])
        .reduce(|any, next| build::binary(BinaryOp::LogicalOr, any, next));
    build::binary(BinaryOp::LogicalAnd, is_safe.unwrap_or_default(), name)
}

/// An expression with the operand's truth. As a fallback's left side, also with its truthy value.
pub fn test_truth(context: &mut Context, code: Expr, mention: Mention, usage: Use) -> Expr {
    if mention.is_global {
        return test_global(context, code);
    }
    if !context.frame.is_hot() {
        return context.call_helper("zeroToFalse", vec![code]);
    }
    let again = if mention.repeatable { code.clone() } else { context.temporary(0) };
    let first = if mention.repeatable { code } else { build::assign(again.clone(), code) };
    let mut is_not_zero = |value| build::binary(BinaryOp::NotEqEq, value, context.helper("ZERO"));
    // Old V8 is slow to compare a boolean with an object, so the comparison comes last if it can.
    match usage {
        Use::Fallback => build::binary(BinaryOp::LogicalAnd, is_not_zero(first), again),
        _ => build::binary(BinaryOp::LogicalAnd, first, is_not_zero(again)),
    }
}

/// `left && right` where a falsy `left` is the result, so the emulated zero must come through.
pub fn keep_falsy_left(context: &mut Context, left: Expr, mention: Mention, right: Expr) -> Expr {
    let is_kept = mention.repeatable || mention.is_global;
    let value = if is_kept { left.clone() } else { context.temporary(0) };
    let is_stored = !is_kept && !context.frame.is_hot();
    let tested = if is_stored { build::assign(value.clone(), left) } else { left };
    build::conditional(test_truth(context, tested, mention, Use::Test), right, value)
}
