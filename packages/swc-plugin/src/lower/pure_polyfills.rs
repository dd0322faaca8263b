//! A pure polyfill is a module's export that stands for a built-in, out of the installers' reach.
//! It passes through an adapter wherever its value enters the file.
//!
//! ```js
//! require("core-js-pure/stable/map")    adaptClassPolyfill(require("core-js-pure/stable/map"), "map")
//! new _Map()                            new (adaptClassPolyfill(_Map, "map"))()
//! ```

use super::calls::{Call, CallKind};
use super::context::Context;
use super::specifiers::written_path;
use crate::ast::build;
use crate::ast::inspect::{plain_argument, string_value, unwrap};
use crate::rules::RULES;
use crate::swc::ast::*;
use crate::swc::atoms::Atom;
use crate::swc::common::{Span, Spanned};

/// The path within core-js of what a specifier loads, such as "instance/includes".
pub fn polyfill_path(specifier: Option<&str>) -> Option<&str> {
    // Babel can be told to write absolute paths.
    let name = specifier.filter(|it| it.contains("core-js"))?.rsplit("/node_modules/").next()?;
    let name = name.strip_suffix(".js").unwrap_or(name);
    let name = name.strip_suffix("/index").unwrap_or(name);
    RULES.pure_polyfills.folders.iter().find_map(|folder| match name.strip_prefix(folder)? {
        "" => Some(""),
        rest => rest.strip_prefix('/'),
    })
}

fn adapter_for(path: &str) -> Option<&'static str> {
    let polyfills = &RULES.pure_polyfills;
    if polyfills.classes.contains(path) {
        return Some("adaptClassPolyfill");
    }
    if polyfills.functions.contains(path) {
        return Some("adaptFunctionPolyfill");
    }
    let (folder, method) = path.rsplit_once('/')?;
    (polyfills.method_folders.contains(folder) && polyfills.methods.contains(method))
        .then_some("adaptMethodPolyfill")
}

/// The path of a polyfill that would mistake emulated bigints as it is.
fn unsafe_path<'a>(context: &Context, specifier: Option<&'a str>) -> Option<&'a str> {
    polyfill_path(specifier.filter(|_| context.settings.features.bigint)).filter(|path| {
        adapter_for(path).is_some() || RULES.pure_polyfills.namespaces.contains(path)
    })
}

fn refuse(context: &Context, span: Span) {
    context.settings.diagnostics.error(
        span,
        "This pure polyfill takes emulated bigints for objects, and cannot be adapted when it is \
        loaded or passed on this way. Use a default import or a require of each function, as of \
        core-js-pure/stable/instance/includes, or list this file in `exclude` if no bigint reaches it.",
    );
}

fn refuse_if_unsafe(context: &Context, span: Span, specifier: Option<&str>) {
    if unsafe_path(context, specifier).is_some() {
        refuse(context, span);
    }
}

pub fn adapt_polyfill(context: &mut Context, path: &str, value: Expr) -> Option<Expr> {
    Some(context.call_helper(adapter_for(path)?, vec![value, build::string(path)]))
}

fn note_import(context: &mut Context, node: &ImportDecl) {
    let Some(path) = unsafe_path(context, node.src.value.as_str()) else { return };
    for specifier in &node.specifiers {
        let Some(reference) = context.analysis.facts.reference(specifier.local()) else { continue };
        let is_whole = specifier.as_named().is_none_or(|named| {
            named.imported.as_ref().is_some_and(|name| *name.atom() == "default")
        });
        if !is_whole || adapter_for(path).is_none() {
            refuse(context, node.span);
        }
        context.survey.polyfills.insert(reference.binding, path.into());
    }
}

fn check_export(context: &Context, node: &NamedExport) {
    refuse_if_unsafe(context, node.span, node.src.as_ref().and_then(|src| src.value.as_str()));
    for specifier in node.specifiers.iter().filter_map(ExportSpecifier::as_named) {
        if let ModuleExportName::Ident(local) = &specifier.orig
            && let Some(reference) = context.analysis.facts.reference(local)
            && context.survey.polyfills.contains_key(&reference.binding)
        {
            refuse(context, node.span);
        }
    }
}

/// Records the variables that hold an imported polyfill. Exporting one would bypass its adapter.
pub fn note_polyfill_imports(context: &mut Context, body: &[ModuleItem]) {
    let declarations = || body.iter().filter_map(ModuleItem::as_module_decl);
    declarations().filter_map(ModuleDecl::as_import).for_each(|node| note_import(context, node));
    for declaration in declarations() {
        match declaration {
            ModuleDecl::ExportNamed(node) => check_export(context, node),
            ModuleDecl::ExportAll(node) => {
                refuse_if_unsafe(context, node.span, node.src.value.as_str())
            }
            _ => {}
        }
    }
}

/// The dependencies of an AMD or SystemJS module. A UMD module also has them in calls of `require`.
fn listed_modules<'a>(context: &Context, call: &'a Call) -> Option<&'a ArrayLit> {
    let list = call.args.iter().take(2).find_map(|argument| unwrap(&argument.expr).as_array())?;
    let callee = written_path(call.callee.as_deref()?)?;
    let has_require = context.analysis.facts.names.contains(&Atom::from("require"));
    (matches!(&*callee, "define" | "System.register") && !has_require).then_some(list)
}

/// The replacement for a call that loads a polyfill, if it needs one.
pub fn lower_polyfill_load(context: &mut Context, call: &Call) -> Option<Expr> {
    for item in listed_modules(context, call).into_iter().flat_map(|it| it.elems.iter().flatten()) {
        refuse_if_unsafe(context, item.expr.span(), string_value(&item.expr));
    }
    let argument = plain_argument(call.args.first()?)?;
    let path = unsafe_path(context, string_value(argument))?;
    let callee = call.callee.as_deref();
    let is_require = call.kind == CallKind::Call
        && !call.is_optional
        && call.args.len() == 1
        && callee.is_some_and(|callee| unwrap(callee).is_ident_ref_to("require"));
    if call.kind == CallKind::Import || (is_require && adapter_for(path).is_none()) {
        refuse(context, call.span);
    }
    let callee = callee.filter(|_| is_require)?.clone();
    adapt_polyfill(context, path, build::call(callee, vec![argument.clone()]).with_span(call.span))
}
