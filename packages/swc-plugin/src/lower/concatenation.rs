//! `+` beside a proven string stays, and its other operand is converted first.
//!
//! ```js
//! "at " + place + "."    "at " + stringOperand(place) + "."
//! ```

use super::context::{Context, Use};
use crate::infer::{STRING, Types, may_coerce_to_bigint};
use crate::swc::ast::{BinExpr, Expr};

pub fn lower_string_operand(context: &mut Context, node: &mut Expr) {
    let needed = may_coerce_to_bigint(context.type_of(node));
    context.lower(node, Use::Value);
    if needed {
        context.pass_through("stringOperand", node);
    }
}

/// The left side is lowered already. False if neither side is surely a string.
pub fn concatenate(context: &mut Context, node: &mut BinExpr, left: Types) -> bool {
    if left == STRING {
        lower_string_operand(context, &mut node.right);
        return true;
    }
    // The left operand is then converted before the right one is evaluated, which must not matter.
    let is_fixed = context.stability(&node.right).is_stable(false);
    let is_concatenation = is_fixed && context.type_of(&node.right) == STRING;
    if is_concatenation {
        context.pass_through("stringOperand", &mut node.left);
    }
    is_concatenation
}
