//! Rewrites BigInt syntax, and the operators that may meet a bigint, into calls of the runtime:
//! analyses and surveys the file, walks it, and adds its header.

mod assignment;
mod binary;
mod calls;
mod chains;
mod commonjs_exports;
mod concatenation;
mod constructors;
mod context;
mod early;
mod frame;
mod functions;
mod fusion;
mod generated_code;
mod global_aliases;
mod global_object;
mod globals;
mod guards;
mod header;
mod installers;
mod literals;
mod members;
mod membership;
mod namespaces;
mod number_use;
mod patterns;
mod pure_polyfills;
mod reflection;
mod specifiers;
mod statements;
mod survey;
mod trees;
mod truth;
mod type_of;
mod unary;
mod value_of;
mod walk;
mod warnings;
mod wrapping;

use context::Context;
use frame::prepend;

use crate::infer::{BindingKind, analyse};
use crate::nodes::with_items;
use crate::rules::RULES;
use crate::settings::FileSettings;
use crate::swc::ast::{ModuleItem, Program};
use crate::swc::common::{Span, Spanned};
use crate::swc::visit::VisitMutWith;

fn imports_macros(item: &ModuleItem) -> bool {
    let source = || item.as_module_decl()?.as_import()?.src.value.as_str();
    source().is_some_and(|source| RULES.macro_suffixes.iter().any(|end| source.ends_with(end)))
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
    context.early_functions = early::find_early_functions(body);
    context.constructor_returns = constructors::find_constructor_returns(context, body);
    context.has_macros = body.iter().any(imports_macros);
    let globals_installer = survey::survey_file(context, body);
    body.iter_mut().for_each(|item| item.visit_mut_with(context));
    namespaces::install_for_namespaces(context);
    globals_installer.into_iter().for_each(|installer| context.install(installer));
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
    let analysis = analyse(program, settings);
    let context = &mut Context::new(&analysis, settings);
    let span = program.span();
    with_items(program, |body| lower_items(context, body, span));
}
