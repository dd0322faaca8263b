//! Statements that test, repeat or compare a value.
//!
//! ```js
//! if (x) f()                 if (zeroToFalse(x)) f()
//! for (k in x) f()           for (k in withoutFields(x)) f()
//! switch (x) { case 1n: }    switch (_t0 = x) { case matchCase(_t0, _1n): }
//! ```

use std::mem::take;

use super::context::{Context, Use};
use super::number_use::{Helpers, is_simple};
use super::patterns::{lower_target, note_pattern_source};
use crate::ast::build;
use crate::infer::{BIGINT, may_be_bigint};
use crate::swc::ast::{
    Expr, ForInStmt, ForOfStmt, ForStmt, IfStmt, Pat, Stmt, SwitchStmt, VarDeclOrExpr,
    VarDeclarator,
};
use crate::swc::visit::VisitMutWith;

fn in_loop(context: &mut Context, action: impl FnOnce(&mut Context)) {
    context.frame.loop_depth += 1;
    action(context);
    context.frame.loop_depth -= 1;
}

pub fn lower_if(context: &mut Context, node: &mut IfStmt) {
    context.lower(&mut node.test, Use::Test);
    node.cons.visit_mut_with(context);
    node.alt.visit_mut_with(context);
}

pub fn lower_while(context: &mut Context, test: &mut Expr, body: &mut Stmt) {
    in_loop(context, |context| {
        context.lower(test, Use::Test);
        body.visit_mut_with(context);
    });
}

pub fn lower_for(context: &mut Context, node: &mut ForStmt) {
    match &mut node.init {
        Some(VarDeclOrExpr::Expr(init)) => context.lower(init, Use::Effect),
        init => init.visit_mut_with(context),
    }
    in_loop(context, |context| {
        node.test.iter_mut().for_each(|test| context.lower(test, Use::Test));
        node.update.iter_mut().for_each(|update| context.lower(update, Use::Effect));
        node.body.visit_mut_with(context);
    });
}

pub fn lower_for_in(context: &mut Context, node: &mut ForInStmt) {
    node.left.visit_mut_with(context);
    context.lower_through("withoutFields", &mut node.right, Use::Value);
    in_loop(context, |context| node.body.visit_mut_with(context));
}

pub fn lower_for_of(context: &mut Context, node: &mut ForOfStmt) {
    node.left.visit_mut_with(context);
    context.lower(&mut node.right, Use::Value);
    in_loop(context, |context| node.body.visit_mut_with(context));
}

pub fn lower_declarator(context: &mut Context, node: &mut VarDeclarator) {
    let usage = match (&mut node.name, &node.init) {
        (Pat::Object(pattern), Some(init)) => note_pattern_source(context, pattern, init),
        _ => Use::Value,
    };
    lower_target(context, &mut node.name);
    node.init.iter_mut().for_each(|init| context.lower(init, usage));
}

/// A label that may be an equal bigint is swapped for the discriminant itself.
pub fn lower_switch(context: &mut Context, node: &mut SwitchStmt) {
    let may_be_big = |context: &Context, value: &Expr| may_be_bigint(context.type_of(value));
    let mut labels = node.cases.iter().filter_map(|clause| clause.test.as_deref());
    let compares =
        may_be_big(context, &node.discriminant) && labels.any(|label| may_be_big(context, label));
    context.lower(&mut node.discriminant, Use::Value);
    let value = compares.then(|| context.temporary(0));
    if let Some(value) = &value {
        *node.discriminant = build::assign(value.clone(), take(&mut node.discriminant));
    }
    for clause in &mut node.cases {
        if let Some(label) = clause.test.as_deref_mut() {
            let matched = value.as_ref().filter(|_| may_be_big(context, label));
            let is_guarded = context.frame.is_hot()
                && context.type_of(label) != BIGINT
                && is_simple(context, label, Helpers::None);
            context.holding(compares.into(), |context| context.lower(label, Use::Inspect));
            if let Some(value) = matched {
                let plain = is_guarded.then(|| label.clone());
                *label = context.call_helper("matchCase", vec![value.clone(), take(label)]);
                if let Some(plain) = plain {
                    *label = build::conditional(
                        build::has_type(value.clone(), "object"),
                        take(label),
                        plain,
                    );
                }
            }
        }
        clause.cons.visit_mut_with(context);
    }
}
