//! `+` beside a proven string stays, and its other operand is converted first.
//!
//! ```js
//! "at " + place + "."    "at " + stringOperand(place) + "."
//! ```

use super::context::{Context, Use};
use crate::infer::may_coerce_to_bigint;
use crate::swc::ast::Expr;

pub fn lower_string_operand(context: &mut Context, node: &mut Expr) {
    let needed = may_coerce_to_bigint(context.type_of(node));
    context.lower(node, Use::Value);
    if needed {
        context.pass_through("stringOperand", node);
    }
}
