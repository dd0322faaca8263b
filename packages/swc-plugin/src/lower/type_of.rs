//! `typeof`, which sees an object where an emulated bigint is.
//!
//! ```js
//! typeof x                 typeOf(x)
//! typeof x === "bigint"    isBigInt(x)
//! typeof x === "object"    isObjectType(x)
//! typeof x === "string"    unchanged
//! ```

use std::mem::take;

use super::context::{Context, Use};
use super::globals::supplied_global;
use crate::ast::build;
use crate::ast::inspect::{string_value, unwrap, unwrap_mut};
use crate::ast::place::Place;
use crate::infer::{BIGINT, may_be_bigint};
use crate::swc::ast::{BinExpr, BinaryOp, Expr, UnaryExpr, UnaryOp};

fn is_typeof(node: &Expr) -> bool {
    unwrap(node).as_unary().is_some_and(|node| node.op == UnaryOp::TypeOf)
}

/// `typeof` is the one way to read such a name without a ReferenceError.
fn may_be_undeclared(context: &Context, argument: &Expr) -> bool {
    let Expr::Ident(name) = unwrap(argument) else { return false };
    let binding = context.analysis.facts.binding_of(name);
    binding.is_none_or(|binding| binding.opaque && !binding.has_source)
}

fn may_hold_bigint(context: &Context, argument: &Expr) -> bool {
    let path = Place::of(argument).and_then(|place| context.analysis.direct_global_path(place));
    may_be_bigint(context.type_of(argument)) && supplied_global(context, path.as_deref()).is_none()
}

/// Whether a check of its own spares a primitive the call.
fn checks_inline(context: &Context, argument: &Expr) -> bool {
    context.frame.is_hot()
        && context.stability(argument).is_repeatable()
        && context.type_of(argument) != BIGINT
}

/// The helper's call on the argument, and with `is_kept` the `typeof` as written.
fn ask(
    context: &mut Context,
    helper: &'static str,
    node: &mut UnaryExpr,
    is_kept: bool,
) -> (Expr, Option<Expr>) {
    let written = is_kept.then(|| node.clone().into());
    let argument = context.lowered(&mut node.arg, Use::Inspect);
    (context.call_helper(helper, vec![argument]), written)
}

pub fn lower_typeof(context: &mut Context, node: &mut UnaryExpr) -> Option<Expr> {
    if !may_hold_bigint(context, &node.arg) {
        context.lower(&mut node.arg, Use::Inspect);
        return None;
    }
    let is_guarded = checks_inline(context, &node.arg);
    let is_kept = is_guarded || may_be_undeclared(context, &node.arg);
    let (exact, written) = ask(context, "typeOf", node, is_kept);
    let Some(written) = written else { return Some(exact) };
    if is_guarded {
        let is_object = build::binary(BinaryOp::EqEqEq, written.clone(), build::string("object"));
        return Some(build::conditional(is_object, exact, written));
    }
    let name = context.temporary(0);
    let asked = build::assign(name.clone(), written);
    let is_object = build::binary(BinaryOp::EqEqEq, asked, build::string("object"));
    Some(build::conditional(is_object, exact, name))
}

/// `typeof x === "name"`. Only "object" and "bigint" come out differently for an emulated value.
pub fn lower_typeof_comparison(context: &mut Context, node: &mut BinExpr) -> Option<Expr> {
    let BinExpr { op: operator, left, right, .. } = node;
    let (operand, other) = if is_typeof(left) { (left, right) } else { (right, left) };
    let query = unwrap_mut(operand).as_mut_unary().filter(|node| node.op == UnaryOp::TypeOf)?;
    let name = string_value(other)?;
    let negated = match operator {
        BinaryOp::EqEq | BinaryOp::EqEqEq => false,
        BinaryOp::NotEq | BinaryOp::NotEqEq => true,
        // Minifiers write `typeof x < "u"` for "is defined".
        BinaryOp::Lt | BinaryOp::Gt if name == "u" => false,
        _ => return None,
    };
    if !matches!(name, "object" | "bigint") || !may_hold_bigint(context, &query.arg) {
        context.lower(&mut query.arg, Use::Inspect);
        return Some(build::binary(node.op, take(&mut node.left), take(&mut node.right)));
    }

    // Bundlers recognise `typeof exports === "object"` and fold `typeof window`, so that stays.
    let (helper, comparison, name) = match name {
        "object" => ("isObjectType", BinaryOp::EqEqEq, "object"),
        _ => ("isBigInt", BinaryOp::NotEqEq, "undefined"),
    };
    let is_guarded = may_be_undeclared(context, &query.arg)
        || (name == "object" && checks_inline(context, &query.arg));
    let (mut test, written) = ask(context, helper, query, is_guarded);
    if let Some(written) = written {
        let declared = build::binary(comparison, written, build::string(name));
        test = build::binary(BinaryOp::LogicalAnd, declared, test);
    }
    Some(if negated { build::unary(UnaryOp::Bang, test) } else { test })
}
