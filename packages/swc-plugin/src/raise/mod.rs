//! Turns calls of JSBI and of the runtime back into native syntax.
//!
//! ```js
//! import JSBI from "jsbi"; JSBI.add(a, JSBI.BigInt(2))    a + 2n
//! ```

mod annotations;
mod assignments;
mod constants;
mod context;
mod equivalence;
mod forms;
mod globals;
mod guards;
mod imports;
pub mod modules;
mod prune;
mod resolve;
mod set_up;
mod stand_in;
mod statements;
mod tidy;
mod variables;
mod walk;
mod zero_checks;

use rustc_hash::FxHashSet;

use crate::ast::inspect::string_value;
use crate::ast::place::Member;
use crate::names::TakenNames;
use crate::nodes::{Node, NodeMut, for_each_node, rewrite_nodes};
use crate::settings::FileSettings;
use crate::swc::ast::{Expr, Id, Lit, ModuleDecl, ModuleItem, Stmt};
use crate::swc::common::Spanned;
use crate::swc::visit::VisitMutWith;
use context::Context;
use forms::Library;
use imports::{imports_of, replace_jsbi_imports};
use modules::Classifier;
use resolve::Resolver;
use variables::{Variables, count_mentions};

/// The libraries whose specifier occurs in the file. Most files have none, and stop here.
fn mentioned_libraries(items: &Vec<ModuleItem>, classifier: Classifier) -> Vec<Library> {
    let mut found = Vec::new();
    for_each_node(items, |node| match node {
        Node::Str(text) => found.extend(classifier.classify(text.value.as_str())),
        Node::Expr(text @ Expr::Tpl(_)) => found.extend(classifier.classify(string_value(text))),
        _ => {}
    });
    found
}

fn warn_about_debug_strings(items: &Vec<ModuleItem>, settings: &FileSettings) {
    for_each_node(items, |node| {
        if let Node::Expr(node @ (Expr::Member(_) | Expr::OptChain(_))) = node
            && Member::of(node).is_some_and(|member| member.name == Some("toDebugString"))
        {
            let message = "Native bigints have no `toDebugString`. Use `toString(16)`.";
            settings.diagnostics.warn(node.span(), message);
        }
    });
}

/// The host puts back those that precedence needs. Around an optional chain they end the chain.
fn remove_parentheses(items: &mut Vec<ModuleItem>) {
    rewrite_nodes(items, |node| {
        if let NodeMut::Expr(node) = node
            && let Expr::Paren(paren) = node
            && !paren.expr.is_opt_chain()
        {
            *node = std::mem::take(&mut paren.expr);
        }
    });
}

/// A temporary may go only if every mention of it went. Where one is left, the variable is the
/// program's own after all, so the file is raised again without touching that one.
fn raise_copy<'a>(
    items: &mut Vec<ModuleItem>,
    mut temporaries: FxHashSet<Id>,
    create_context: impl Fn(FxHashSet<Id>) -> Context<'a>,
) -> Context<'a> {
    loop {
        let (mut context, mut copy) = (create_context(temporaries.clone()), items.clone());
        copy.visit_mut_with(&mut context);
        let mentions = count_mentions(&copy);
        let candidates = temporaries.len();
        temporaries.retain(|it| !context.absorbed.contains(it) || mentions.get(it) <= Some(&1));
        if temporaries.len() == candidates {
            *items = copy;
            return context;
        }
    }
}

fn is_directive_or_import(item: &ModuleItem) -> bool {
    match item {
        ModuleItem::Stmt(Stmt::Expr(statement)) => {
            matches!(*statement.expr, Expr::Lit(Lit::Str(_)))
        }
        _ => matches!(item, ModuleItem::ModuleDecl(ModuleDecl::Import(_))),
    }
}

pub fn raise(items: &mut Vec<ModuleItem>, settings: &FileSettings) {
    let classifier =
        Classifier { runtime: &settings.options.runtime, include_jsbi: !settings.features.bigint };
    let libraries = mentioned_libraries(items, classifier);
    if libraries.is_empty() {
        return;
    }
    remove_parentheses(items);

    let imports: Vec<_> = items.iter().flat_map(|item| imports_of(item, classifier)).collect();
    let mut resolver =
        Resolver::new(classifier, Variables::of(items), libraries.contains(&Library::Runtime));
    let values = imports.iter().filter(|import| !import.is_type);
    resolver.find_aliases(
        items,
        &values.map(|import| (import.local.to_id(), import.value())).collect(),
    );
    let jsbi_imports = || imports.iter().filter(|import| import.library == Library::Jsbi);
    if libraries.contains(&Library::Jsbi) {
        annotations::raise_annotations(
            items,
            &jsbi_imports().map(|it| it.local.sym.clone()).collect(),
        );
        warn_about_debug_strings(items, settings);
    }

    let names = TakenNames::of(items);
    // Evaluated text can name any of the program's own variables.
    let has_eval = names.has("eval");
    let mut temporaries = prune::find_temporaries(items);
    let is_generated =
        |name: &str| name.strip_prefix("_t").is_some_and(|rest| rest.starts_with(char::is_numeric));
    temporaries.retain(|(name, _)| !has_eval || is_generated(name));
    let mut context = raise_copy(items, temporaries, |temporaries| {
        Context::new(settings, &resolver, names.clone(), temporaries)
    });

    let variables = replace_jsbi_imports(&mut context, items);
    let declarations = stand_in::declare_stand_ins(&context).into_iter().chain(variables);
    let start = items.iter().take_while(|item| is_directive_or_import(item)).count();
    items.splice(start..start, declarations.map(ModuleItem::Stmt));

    let mut removable = context.absorbed.clone();
    let aliases = resolver.aliases.iter().filter(|(_, value)| !has_eval || !value.is_jsbi());
    removable.extend(aliases.map(|(variable, _)| variable.clone()));
    removable.extend(jsbi_imports().filter(|import| import.is_type).map(|it| it.local.to_id()));
    removable.extend(context.stand_ins.iter().map(|stand_in| stand_in.local.to_id()));
    removable.insert(context.jsbi.to_id());
    prune::prune(&context, items, &removable);
    globals::unshadow_globals(&context, items);
}
