//! Import and export declarations that name a library.
//!
//! ```js
//! export { default as Again } from "jsbi"    var _exported = _JSBI; export { _exported as Again }
//! ```

use super::context::Context;
use super::forms::Library;
use super::modules::Classifier;
use super::resolve::Value;
use super::stand_in::jsbi_namespace;
use super::statements::filter_statements;
use crate::ast::build;
use crate::swc::ast::*;
use crate::swc::atoms::Atom;
use crate::swc::common::DUMMY_SP;

/// One name that a declaration takes from a library. `*` is the namespace.
pub struct Import {
    pub library: Library,
    name: Atom,
    pub local: Ident,
    pub is_type: bool,
}

impl Import {
    pub fn value(&self) -> Value {
        match self.name.as_str() {
            "*" | "default" => Value::Library(self.library),
            _ => Value::Member(self.library, self.name.clone()),
        }
    }
}

/// The declaration's specifier, and whether it takes types alone.
fn source_of(node: &ModuleItem) -> Option<(&Str, bool)> {
    match node.as_module_decl()? {
        ModuleDecl::Import(node) => Some((&node.src, node.type_only)),
        ModuleDecl::ExportNamed(node) => Some((node.src.as_ref()?, node.type_only)),
        ModuleDecl::ExportAll(node) => Some((&node.src, node.type_only)),
        ModuleDecl::TsImportEquals(node) if !node.is_export => {
            Some((&node.module_ref.as_ts_external_module_ref()?.expr, node.is_type_only))
        }
        _ => None,
    }
}

fn library_of(node: &ModuleItem, classifier: Classifier) -> Option<(Library, bool)> {
    let (source, is_type) = source_of(node)?;
    Some((classifier.classify(source.value.as_str())?, is_type))
}

/// What a statement imports from a library.
pub fn imports_of(node: &ModuleItem, classifier: Classifier) -> Vec<Import> {
    let Some((library, is_type)) = library_of(node, classifier) else { return Vec::new() };
    let import =
        |name, local: &Ident, is_type| Import { library, name, local: local.clone(), is_type };
    let from_specifier = |specifier: &ImportSpecifier| {
        let name = match specifier {
            ImportSpecifier::Named(ImportNamedSpecifier { imported, local, .. }) => {
                imported.as_ref().map_or(local.sym.clone(), |name| name.atom().into_owned())
            }
            ImportSpecifier::Namespace(_) => "*".into(),
            _ => "default".into(),
        };
        import(name, specifier.local(), is_type || specifier.is_type_only())
    };
    match node.as_module_decl() {
        Some(ModuleDecl::Import(node)) => node.specifiers.iter().map(from_specifier).collect(),
        Some(ModuleDecl::TsImportEquals(node)) => vec![import("default".into(), &node.id, is_type)],
        _ => Vec::new(),
    }
}

fn stand_in_for(context: &mut Context, name: &Atom) -> Expr {
    let whole = Expr::from(context.jsbi.clone());
    match (name.as_str(), Library::Jsbi.forms().get(name.as_str())) {
        ("*", _) => jsbi_namespace(context),
        ("default", _) => whole,
        (_, Some(form)) => context.stand_in(name, *form),
        _ => {
            let key = ComputedPropName { span: DUMMY_SP, expr: build::string(name).into() };
            MemberExpr { span: DUMMY_SP, obj: whole.into(), prop: key.into() }.into()
        }
    }
}

/// The name that a re-export takes, and the one that it gives.
fn re_exported(specifier: ExportSpecifier) -> Option<(Atom, ModuleExportName)> {
    match specifier {
        ExportSpecifier::Namespace(node) => Some(("*".into(), node.name)),
        ExportSpecifier::Default(node) => Some(("default".into(), node.exported.into())),
        ExportSpecifier::Named(node) if !node.is_type_only => {
            Some((node.orig.atom().into_owned(), node.exported.unwrap_or(node.orig)))
        }
        _ => None,
    }
}

/// Removes the declarations that load JSBI, and returns variables that take their place. Re-exports
/// become exports of such variables. Types stay, since they load nothing.
pub fn replace_jsbi_imports(context: &mut Context, items: &mut Vec<ModuleItem>) -> Vec<Stmt> {
    let classifier = context.resolver.classifier;
    let mut variables = Vec::new();
    let mut declare = |context: &mut Context, local: Ident, name: &Atom| {
        variables.push(build::variables(vec![(local, Some(stand_in_for(context, name)))]));
    };
    filter_statements(context.settings.host, items, |node| {
        if library_of(node, classifier) != Some((Library::Jsbi, false)) {
            return true;
        }
        for import in imports_of(node, classifier).into_iter().filter(|import| !import.is_type) {
            declare(context, import.local, &import.name);
        }
        match node.as_mut_module_decl() {
            Some(ModuleDecl::Import(node)) => {
                node.type_only = true;
                node.specifiers.retain_mut(|specifier| {
                    specifier
                        .as_mut_named()
                        .is_some_and(|named| std::mem::take(&mut named.is_type_only))
                });
                !node.specifiers.is_empty()
            }
            Some(ModuleDecl::ExportNamed(node)) => {
                node.src = None;
                for (name, exported) in
                    std::mem::take(&mut node.specifiers).into_iter().filter_map(re_exported)
                {
                    let local = context.names.fresh("exported");
                    declare(context, local.clone(), &name);
                    let (orig, exported) = (local.into(), Some(exported));
                    let specifier = ExportNamedSpecifier {
                        span: DUMMY_SP,
                        orig,
                        exported,
                        is_type_only: false,
                    };
                    node.specifiers.push(specifier.into());
                }
                true
            }
            _ => false,
        }
    });
    variables
}
