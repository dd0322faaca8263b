//! Functions: each body gets its own temporaries.
//!
//! ```js
//! function f() { return -g(); }    function f() { var _t0; return typeof (_t0 = g()) === "number" ? -_t0 : NEG(_t0); }
//! function f(a = g() && b) {}      function f(a = ((_t0) => zeroToFalse(_t0 = g()) ? b : _t0)()) {}
//! ```

use std::mem::take;

use super::constructors::note_class_constructor;
use super::context::{Context, Use};
use super::frame::{Frame, FrameKind, Item, prepend};
use super::patterns::lower_parameter;
use crate::ast::build;
use crate::ast::inspect::unwrap;
use crate::swc::ast::{
    ArrowExpr, Constructor, Expr, Function, Lit, Param, ParamOrTsParamProp, TsParamPropParam,
};
use crate::swc::visit::VisitMutWith;
use crate::swc::{ArrowBlock, ArrowBody};

/// Lowers an expression that has no body around it to declare temporaries in.
pub fn lower_detached(context: &mut Context, node: &mut Expr) {
    let frame = context
        .in_frame(Frame::new(FrameKind::Expression), |context| context.lower(node, Use::Value));
    let temporaries = frame.variables();
    if !temporaries.is_empty() {
        *node = build::call(build::arrow(temporaries, take(node)), Vec::new());
    }
}

pub fn lower_body<'a, T: Item + VisitMutWith<Context<'a>>>(
    context: &mut Context<'a>,
    body: &mut Vec<T>,
) {
    let frame = context.in_frame(Frame::new(FrameKind::Function), |context| {
        body.iter_mut().for_each(|item| item.visit_mut_with(context))
    });
    prepend(body, frame.declaration().map(T::from));
}

fn lower_decorated_parameter(context: &mut Context, node: &mut Param) {
    node.decorators.visit_mut_with(context);
    lower_parameter(context, &mut node.pat);
}

pub fn lower_function(context: &mut Context, node: &mut Function) {
    // Without a body it is one of TypeScript's signatures.
    let Some(body) = &mut node.body else { return };
    node.params.iter_mut().for_each(|parameter| lower_decorated_parameter(context, parameter));
    lower_body(context, &mut body.stmts);
}

pub fn lower_constructor(context: &mut Context, node: &mut Constructor) {
    let Some(body) = &mut node.body else { return };
    note_class_constructor(context, &body.stmts);
    for parameter in &mut node.params {
        match parameter {
            ParamOrTsParamProp::Param(node) => lower_decorated_parameter(context, node),
            ParamOrTsParamProp::TsParamProp(node) => {
                node.decorators.visit_mut_with(context);
                if let TsParamPropParam::Assign(pattern) = &mut node.param {
                    lower_detached(context, &mut pattern.right);
                }
            }
            _ => {}
        }
    }
    lower_body(context, &mut body.stmts);
}

pub fn lower_arrow(context: &mut Context, node: &mut ArrowExpr) {
    node.params.iter_mut().for_each(|parameter| lower_parameter(context, parameter));
    let result = match &mut *node.body {
        ArrowBlock(body) => return lower_body(context, &mut body.stmts),
        ArrowBody::Expr(result) => result,
        _ => return,
    };
    let frame = context
        .in_frame(Frame::new(FrameKind::Function), |context| context.lower(result, Use::Value));
    if let Some(declaration) = frame.declaration() {
        let mut body = build::returning(take(result));
        body.stmts.insert(0, declaration);
        *node.body = ArrowBlock(body);
    }
}

/// TypeScript folds an enum's constant expressions as written, so only the rest may change.
pub fn lower_enum_initialiser(context: &mut Context, node: &mut Expr) {
    if !is_enum_constant(node) {
        lower_detached(context, node);
    }
}

fn is_enum_constant(node: &Expr) -> bool {
    match unwrap(node) {
        Expr::Bin(node) => {
            !node.op.may_short_circuit()
                && is_enum_constant(&node.left)
                && is_enum_constant(&node.right)
        }
        Expr::Unary(node) => is_enum_constant(&node.arg),
        Expr::Member(node) => is_enum_constant(&node.obj),
        Expr::Tpl(node) => node.exprs.iter().all(|part| is_enum_constant(part)),
        node => matches!(node, Expr::Ident(_) | Expr::Lit(Lit::Num(_) | Lit::Str(_))),
    }
}
