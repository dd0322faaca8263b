//! Functions that can run before the file's first statement: declarations, which an import cycle
//! can call, and the factories of mocks, which a test runner moves above the imports.
//!
//! ```js
//! export function fee() { return 5n; }    export function fee() { return _5n || literal(5); }
//! ```

use std::collections::BTreeSet;
use std::mem::take;

use rustc_hash::FxHashSet;

use super::context::Context;
use super::frame::prepend;
use super::functions::{lower_arrow, lower_function};
use crate::ast::build;
use crate::ast::identity::NodeId;
use crate::ast::inspect::{callee_of, unwrap};
use crate::ast::place::Member;
use crate::rules::RULES;
use crate::swc::ast::*;
use crate::swc::{ArrowBlock, ArrowBody};

/// The functions that `jest.mock(name, factory)` and its kin are given, also in a chain.
fn add_factories(node: &Expr, found: &mut FxHashSet<NodeId>) -> Option<()> {
    let call = node.as_call()?;
    let method = Member::of(callee_of(call)?)?;
    RULES.hoisted_methods.get(method.name?)?;
    found.extend(call.args.iter().filter_map(|argument| match unwrap(&argument.expr) {
        Expr::Fn(node) => Some(NodeId::of(&*node.function)),
        Expr::Arrow(node) => Some(NodeId::of(node)),
        _ => None,
    }));
    add_factories(method.object?, found)
}

fn declared_function(item: &ModuleItem) -> Option<&Function> {
    let declaration = match item {
        ModuleItem::Stmt(Stmt::Decl(declaration)) => declaration,
        ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(export)) => &export.decl,
        ModuleItem::ModuleDecl(ModuleDecl::ExportDefaultDecl(export)) => {
            return Some(&export.decl.as_fn_expr()?.function);
        }
        _ => return None,
    };
    Some(&declaration.as_fn_decl()?.function)
}

fn loads(node: &ModuleDecl) -> bool {
    match node {
        ModuleDecl::ExportNamed(node) => node.src.is_some(),
        _ => node.is_import() || node.is_export_all(),
    }
}

fn exports(node: &ModuleDecl) -> bool {
    node.is_export_decl()
        || node.is_export_named()
        || node.is_export_all()
        || node.is_export_default_decl()
        || node.is_export_default_expr()
}

pub fn find_early_functions(body: &[ModuleItem]) -> FxHashSet<NodeId> {
    let declarations = || body.iter().filter_map(ModuleItem::as_module_decl);
    let mut found = FxHashSet::default();
    if !declarations().any(loads) {
        return found;
    }
    for statement in body.iter().filter_map(|item| item.as_stmt()?.as_expr()) {
        add_factories(&statement.expr, &mut found);
    }
    if !found.is_empty() || declarations().any(exports) {
        found.extend(body.iter().filter_map(declared_function).map(NodeId::of));
    }
    found
}

/// Runs `lower`, and returns the statement that calls the installers which it turned out to need.
fn lower_early(context: &mut Context, lower: impl FnOnce(&mut Context)) -> Option<Stmt> {
    context.hoisted = Some(BTreeSet::new());
    lower(context);
    let installers = context.hoisted.take().filter(|installers| !installers.is_empty())?;
    Some(context.header.install_early(&installers))
}

pub fn lower_any_function(context: &mut Context, node: &mut Function) {
    if !context.early_functions.contains(&NodeId::of(&*node)) {
        return lower_function(context, node);
    }
    let install = lower_early(context, |context| lower_function(context, node));
    node.body.iter_mut().zip(install).for_each(|(body, it)| prepend(&mut body.stmts, [it]));
}

pub fn lower_any_arrow(context: &mut Context, node: &mut ArrowExpr) {
    if !context.early_functions.contains(&NodeId::of(&*node)) {
        return lower_arrow(context, node);
    }
    let Some(install) = lower_early(context, |context| lower_arrow(context, node)) else { return };
    if let ArrowBody::Expr(result) = &mut *node.body {
        *node.body = ArrowBlock(build::returning(take(result)));
    }
    if let ArrowBlock(body) = &mut *node.body {
        prepend(&mut body.stmts, [install]);
    }
}
