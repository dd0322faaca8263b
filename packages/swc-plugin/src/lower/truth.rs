//! Truth tests, in which the emulated zero must count as false although it is an object.
//!
//! ```js
//! if (a)    if (zeroToFalse(a))
//! ```

use super::context::Context;
use crate::ast::build;
use crate::swc::ast::{BinaryOp, Expr};

/// Not `typeof a !== "object"`, which a later transform for symbols would hide from the bundler.
const CONSTANT_TYPES: [&str; 3] = ["boolean", "number", "string"];

/// A global may be a constant that the bundler fills in. It can then fold this, but not a call.
fn test_global(context: &mut Context, name: Expr) -> Expr {
    let checks = CONSTANT_TYPES.map(|kind| build::has_type(name.clone(), kind));
    let is_safe = checks
        .into_iter()
        .chain([context.call_helper("zeroToFalse", vec![name.clone()])])
        .reduce(|any, next| build::binary(BinaryOp::LogicalOr, any, next));
    build::binary(BinaryOp::LogicalAnd, is_safe.unwrap_or_default(), name)
}

/// An expression with the right truth, and the value of `code` if that is truthy.
pub fn test_truth(context: &mut Context, code: Expr, is_global: bool) -> Expr {
    if is_global {
        test_global(context, code)
    } else {
        context.call_helper("zeroToFalse", vec![code])
    }
}
