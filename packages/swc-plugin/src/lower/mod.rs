//! Rewrites BigInt syntax, and the operators that may meet a bigint, into calls of the runtime.

mod assignment;
mod binary;
mod calls;
mod chains;
mod context;
mod frame;
mod functions;
mod fusion;
mod globals;
mod guards;
mod header;
mod installers;
mod literals;
mod members;
mod membership;
mod patterns;
mod statements;
mod type_of;
mod unary;
mod walk;
mod warnings;

use std::collections::BTreeSet;

use context::Context;
use frame::prepend;

use crate::infer::{BindingKind, analyse};
use crate::nodes::with_items;
use crate::settings::FileSettings;
use crate::swc::ast::{Decl, DefaultDecl, Function, ModuleDecl, ModuleItem, Program, Stmt};
use crate::swc::common::{Span, Spanned};
use crate::swc::visit::VisitMutWith;

/// Whether an import cycle can call the file's functions before its first statement has run.
fn may_be_in_cycle(body: &[ModuleItem]) -> bool {
    let declarations = || body.iter().filter_map(ModuleItem::as_module_decl);
    let loads = |node: &ModuleDecl| match node {
        ModuleDecl::ExportNamed(node) => node.src.is_some(),
        _ => node.is_import() || node.is_export_all(),
    };
    let exports = |node: &ModuleDecl| {
        node.is_export_decl()
            || node.is_export_named()
            || node.is_export_all()
            || node.is_export_default_decl()
            || node.is_export_default_expr()
    };
    declarations().any(loads) && declarations().any(exports)
}

fn declared_function(item: &mut ModuleItem) -> Option<&mut Function> {
    let declaration = match item {
        ModuleItem::Stmt(Stmt::Decl(declaration)) => declaration,
        ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(export)) => &mut export.decl,
        ModuleItem::ModuleDecl(ModuleDecl::ExportDefaultDecl(export)) => {
            let DefaultDecl::Fn(node) = &mut export.decl else { return None };
            return Some(&mut node.function);
        }
        _ => return None,
    };
    let Decl::Fn(node) = declaration else { return None };
    Some(&mut node.function)
}

fn lower_hoisted(context: &mut Context, function: &mut Function) {
    context.hoisted = Some(BTreeSet::new());
    functions::lower_function(context, function);
    if let Some(installers) = context.hoisted.take().filter(|installers| !installers.is_empty())
        && let Some(body) = &mut function.body
    {
        prepend(&mut body.stmts, [context.header.install_early(&installers)]);
    }
}

/// `require("core-js");` may bring the very built-ins that the installers found missing.
fn is_bare_require(item: &ModuleItem) -> bool {
    let callee = || item.as_stmt()?.as_expr()?.expr.unwrap_parens().as_call()?.callee.as_expr();
    callee().is_some_and(|callee| callee.unwrap_parens().is_ident_ref_to("require"))
}

fn check_require(context: &Context, program: Span) {
    let facts = &context.analysis.facts;
    let Some(own) = facts.top_level("require") else { return };
    if facts.is_module || context.header.is_empty() || own.kind == BindingKind::Var {
        return;
    }
    context.settings.diagnostics.error(
        own.definition.unwrap_or(program),
        "This script declares its own `require` at the top level, so the runtime cannot be loaded. \
        Rename it, or make the file a module.",
    );
}

fn lower_items(context: &mut Context, body: &mut Vec<ModuleItem>, program: Span) {
    let in_cycle = may_be_in_cycle(body);
    for item in body.iter_mut() {
        match declared_function(item) {
            Some(function) if in_cycle => lower_hoisted(context, function),
            _ => item.visit_mut_with(context),
        }
    }
    check_require(context, program);

    if let Some(last_polyfill) = body.iter().rposition(is_bare_require) {
        let calls = context.header.install_calls().into_iter().map(ModuleItem::from);
        body.splice(last_polyfill + 1..last_polyfill + 1, calls);
    }
    let header = context.header.statements(context.settings);
    prepend(body, header.into_iter().chain(context.frame.declaration().map(ModuleItem::from)));
}

/// Rewrites a file so that it runs on targets that lack the given features.
pub fn lower(program: &mut Program, settings: &FileSettings) {
    let analysis = analyse(program, settings.host.filename);
    let context = &mut Context::new(&analysis, settings);
    let span = program.span();
    with_items(program, |body| lower_items(context, body, span));
}
