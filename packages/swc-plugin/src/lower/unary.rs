//! Prefix operators other than `++` and `--`.
//!
//! ```js
//! -x    NEG(x)
//! !x    !zeroToFalse(x)
//! +x    unchanged: an emulated bigint throws by itself
//! ```

use std::mem::take;

use super::context::{Context, Use};
use super::guards::{GuardType, Operand, deserves_guard, guard};
use super::patterns::lower_expression_target;
use super::type_of::lower_typeof;
use crate::ast::build;
use crate::ast::place::Place;
use crate::infer::{BIGINT, OBJECT, may_be, may_coerce_to_bigint};
use crate::rules::{OperatorHelpers, RULES};
use crate::swc::ast::{Expr, UnaryExpr, UnaryOp};

/// `helper(operand)`, behind a guard for `fast` where that pays.
pub fn apply_unary(
    context: &mut Context,
    helper: &'static str,
    operand: Operand,
    fast: impl FnOnce(Expr) -> Expr,
) -> Expr {
    if !deserves_guard(context, GuardType::Number, std::slice::from_ref(&operand)) {
        return context.call_bigint_helper(helper, vec![operand.code]);
    }
    let slow = context.header.helper(helper);
    guard(context, GuardType::Number, [operand], [true], |[value]| fast(value), slow)
}

fn lower_numeric(
    context: &mut Context,
    node: &mut UnaryExpr,
    helpers: &OperatorHelpers,
    usage: Use,
) -> Option<Expr> {
    let types = context.type_of(&node.arg);
    let repeatable = context.stability(&node.arg).is_repeatable();
    let is_number = !context.exact_coercion && (usage == Use::Number || node.op == UnaryOp::Plus);
    context.lower(&mut node.arg, if is_number { Use::Number } else { Use::Value });
    let needed = match node.op {
        // `+x` throws on a bigint, which an emulated one does by itself.
        UnaryOp::Plus => context.exact_coercion && may_be(types, OBJECT),
        _ => may_coerce_to_bigint(types),
    };
    (needed && !is_number).then(|| {
        let helper = if types == BIGINT { helpers.bigints } else { helpers.any };
        let operand =
            Operand { code: take(&mut node.arg), types, repeatable, ..Operand::default() };
        apply_unary(context, helper, operand, |value| build::unary(node.op, value))
    })
}

pub fn lower_unary(context: &mut Context, node: &mut UnaryExpr, usage: Use) -> Option<Expr> {
    if let Some(helpers) = RULES.unary.get(node.op.as_str()) {
        return lower_numeric(context, node, helpers, usage);
    }
    match node.op {
        UnaryOp::TypeOf => return lower_typeof(context, node),
        UnaryOp::Delete if Place::of(&node.arg).is_some() => {
            lower_expression_target(context, &mut node.arg)
        }
        UnaryOp::Bang => context.lower(&mut node.arg, Use::Test),
        _ => context.lower(&mut node.arg, Use::Value),
    }
    None
}
