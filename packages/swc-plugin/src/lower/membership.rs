//! `instanceof` and `in`, which treat objects and primitives differently.
//!
//! ```js
//! x instanceof C            instanceOf(x, C)
//! k in x                    k in requireObject(x)
//! "BigInt" in globalThis    true
//! x instanceof Date         unchanged
//! ```

use std::mem::take;

use super::context::{Context, Use};
use super::globals::{is_global_object, supplied_global};
use super::namespaces::note_loose_name;
use crate::ast::build;
use crate::ast::inspect::{property_name, string_value, unwrap};
use crate::ast::place::Place;
use crate::infer::{BindingId, may_be_bigint};
use crate::nodes::{Node, for_each_node};
use crate::rules::RULES;
use crate::swc::ast::{AssignExpr, BinExpr, BinaryOp, Expr, ModuleItem};

fn binding_of(context: &Context, node: &Expr) -> Option<BindingId> {
    Some(context.analysis.facts.reference(unwrap(node).as_ident()?)?.binding)
}

fn prototype_borrower(context: &Context, node: &AssignExpr) -> Option<BindingId> {
    let target = node.left.as_simple()?.as_member()?;
    let borrows = property_name(target)? == "prototype" && Place::of(&node.right).is_some();
    binding_of(context, &target.obj).filter(|_| borrows)
}

/// After `F.prototype = other`, where that is no new object, it may be `Object.prototype`.
pub fn note_prototype_borrowers(context: &mut Context, body: &[ModuleItem]) {
    for item in body {
        for_each_node(item, |node| {
            let Node::Expr(Expr::Assign(node)) = node else { return };
            let borrower = prototype_borrower(context, node);
            context.survey.prototype_borrowers.extend(borrower);
        });
    }
}

/// Whether no bigint can have the class's prototype in its chain.
fn is_ordinary_class(context: &Context, node: &Expr) -> bool {
    let is_standard = |path: String| RULES.ordinary_classes.contains(&*path);
    let borrows = |binding| context.survey.prototype_borrowers.contains(&binding);
    (context.analysis.is_class_or_function(node) && !binding_of(context, node).is_some_and(borrows))
        || context.analysis.global_path(node).is_some_and(is_standard)
}

fn lower_instanceof(context: &mut Context, node: &mut BinExpr) -> Expr {
    let needed =
        may_be_bigint(context.type_of(&node.left)) && !is_ordinary_class(context, &node.right);
    let left = context.lowered(&mut node.left, Use::Value);
    let right = context.lowered(&mut node.right, Use::Inspect);
    if needed {
        return context.call_helper("instanceOf", vec![left, right]);
    }
    build::binary(node.op, left, right)
}

fn lower_in(context: &mut Context, node: &mut BinExpr) -> Expr {
    let is_supplied = supplied_global(context, string_value(&node.left)).is_some();
    if is_supplied && is_global_object(context, &node.right) {
        return build::boolean(true);
    }
    note_loose_name(context, string_value(&node.left));
    let left = context.lowered(&mut node.left, Use::Value);
    context.lower_through("requireObject", &mut node.right, Use::Inspect);
    build::binary(node.op, left, take(&mut node.right))
}

pub fn lower_membership(context: &mut Context, node: &mut BinExpr) -> Option<Expr> {
    match node.op {
        BinaryOp::InstanceOf => Some(lower_instanceof(context, node)),
        BinaryOp::In => Some(lower_in(context, node)),
        _ => None,
    }
}
