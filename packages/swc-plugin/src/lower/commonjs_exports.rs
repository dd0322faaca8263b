//! Node and bundlers find the exports of a CommonJS file by matching its text, so these stay:
//!
//! ```js
//! Object.defineProperty(exports, "name", { ... })
//! module.exports = { ...require("./other") }
//! Object.keys(other).forEach(function (key) { if (key !== "default") exports[key] = other[key]; })
//! ```

use super::context::{Context, Use};
use super::members::lower_property;
use super::specifiers::{written_path, written_path_of_place};
use crate::ast::inspect::{callee_of, plain_argument, sole_argument, string_value, unwrap};
use crate::ast::place::{Member, Place};
use crate::rules::RULES;
use crate::swc::ast::*;

fn is_exports(place: Option<Place>) -> bool {
    place.and_then(written_path_of_place).is_some_and(|path| RULES.export_objects.contains(&*path))
}

fn is_export(place: Option<Place>) -> bool {
    matches!(place, Some(Place::Member(member)) if is_exports(member.object.and_then(Place::of)))
}

fn calls(node: &CallExpr, path: &str) -> bool {
    callee_of(node).and_then(written_path).is_some_and(|callee| callee == path)
}

/// `Object.defineProperty(exports, name, { ... })`
fn is_definition(node: &CallExpr) -> bool {
    let [target, name, descriptor] = &node.args[..] else { return false };
    plain_argument(descriptor).is_some_and(Expr::is_object)
        && is_exports(plain_argument(target).and_then(Place::of))
        && matches!(plain_argument(name), Some(Expr::Lit(Lit::Str(_)) | Expr::Ident(_)))
        && calls(node, "Object.defineProperty")
}

/// Whether the test only asks if a name is to be exported.
fn is_name_test(wrapped: &Expr) -> bool {
    match unwrap(wrapped) {
        Expr::Unary(node) => node.op == UnaryOp::Bang && is_name_test(&node.arg),
        Expr::Call(node) => callee_of(node).and_then(written_path).is_some_and(|path| {
            path.strip_suffix(".call").unwrap_or(&path).ends_with(".hasOwnProperty")
        }),
        Expr::Bin(BinExpr { op, left, right, .. }) => match op {
            BinaryOp::In => is_exports(Place::of(right)),
            BinaryOp::EqEqEq | BinaryOp::NotEqEq if is_export(Place::of(left)) => {
                Member::of(right).is_some()
            }
            BinaryOp::EqEqEq | BinaryOp::NotEqEq => {
                left.is_ident() && string_value(right).is_some()
            }
            _ => op.may_short_circuit() && is_name_test(left) && is_name_test(right),
        },
        _ => false,
    }
}

/// Whether the statement does no more than skip or forward an export.
fn forwards_export(statement: &Stmt) -> bool {
    match statement {
        Stmt::Return(node) => node.arg.is_none(),
        Stmt::Block(node) => node.stmts.iter().all(forwards_export),
        Stmt::If(node) => {
            node.alt.is_none() && is_name_test(&node.test) && forwards_export(&node.cons)
        }
        Stmt::Expr(node) => match &*node.expr {
            Expr::Assign(AssignExpr { op: AssignOp::Assign, left, right, .. }) => {
                is_export(left.as_simple().and_then(Place::of_target))
                    && Member::of(right).and_then(|member| written_path(member.object?)).is_some()
            }
            other => other.as_call().is_some_and(is_definition),
        },
        _ => false,
    }
}

/// Whether it is the loop that `export * from` is compiled to.
fn is_re_export(node: &CallExpr) -> Option<bool> {
    let callback = &sole_argument(node)?.as_fn_expr()?.function;
    let method = Member::of(callee_of(node)?).filter(|member| member.name == Some("forEach"))?;
    let (keys, body) = (method.object?.as_call()?, &callback.body.as_ref()?.stmts);
    Some(
        calls(keys, "Object.keys")
            && keys.args.iter().all(|it| plain_argument(it).is_some_and(Expr::is_ident))
            && callback.params.iter().all(|parameter| parameter.pat.is_ident())
            && !body.is_empty()
            && body.iter().all(forwards_export),
    )
}

fn lower_descriptors(context: &mut Context, statement: &mut Stmt) {
    match statement {
        Stmt::Block(node) => node.stmts.iter_mut().for_each(|it| lower_descriptors(context, it)),
        Stmt::If(node) => lower_descriptors(context, &mut node.cons),
        Stmt::Expr(node) => _ = lower_export_form(context, &mut node.expr),
        _ => {}
    }
}

fn lower_exported_object(context: &mut Context, node: &mut ObjectLit) {
    for property in &mut node.props {
        match property {
            PropOrSpread::Prop(property) => lower_property(context, property),
            PropOrSpread::Spread(spread) => context.lower(&mut spread.expr, Use::Value),
            _ => {}
        }
    }
}

/// Returns whether the expression is one of these forms, whose free parts are then lowered.
pub fn lower_export_form(context: &mut Context, expression: &mut Expr) -> bool {
    match expression {
        Expr::Assign(AssignExpr { op: AssignOp::Assign, left, right, .. }) => match &mut **right {
            Expr::Object(object) if is_exports(left.as_simple().and_then(Place::of_target)) => {
                // Node stops reading the names at a value that starts with a parenthesis, as a guard may.
                context.cold(|context| lower_exported_object(context, object))
            }
            _ => return false,
        },
        Expr::Call(node) if is_definition(node) => {
            context.lower(&mut node.args[2].expr, Use::Value)
        }
        Expr::Call(node) if is_re_export(node) == Some(true) => {
            let body = node.args[0].expr.as_mut_fn_expr().and_then(|it| it.function.body.as_mut());
            for statement in body.into_iter().flat_map(|body| &mut body.stmts) {
                lower_descriptors(context, statement);
            }
        }
        _ => return false,
    }
    true
}
