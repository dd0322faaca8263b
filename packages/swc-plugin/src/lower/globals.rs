//! References to standard globals: those that the runtime supplies, and those that it mends.
//!
//! ```js
//! f(BigInt)    f(_BigInt), which is imported
//! new Map()    installCollections(); new Map()
//! f(Number)    installNumber(); f(Number)
//! f(Boolean)   installBoolean(); f(opaque(Boolean))
//! ```

use super::context::{Context, Use};
use super::installers::install;
use super::pure_polyfills::adapt_polyfill;
use crate::ast::build;
use crate::ast::inspect::unwrap;
use crate::ast::place::Place;
use crate::infer::{GUESSED, without_guess};
use crate::rules::RULES;
use crate::swc::ast::{Expr, Ident};

/// The runtime's export that stands in for a global which a target lacks.
pub fn supplied_global(context: &Context, path: Option<&str>) -> Option<&'static str> {
    let rule = RULES.replaced_globals.get(without_guess(path?))?;
    context.settings.features.lacks(rule.feature).then_some(rule.helper)
}

pub fn is_global_object(context: &Context, node: &Expr) -> bool {
    context.analysis.global_path(node).is_some_and(|path| RULES.global_objects.contains(&*path))
}

pub fn install_for_global(context: &mut Context, path: &str, usage: Use) {
    let global = without_guess(path);
    install(context, RULES.installed_by_global.get(global));
    // Once `Number` is passed on as a value, it may be called where we cannot see it. Nor can a
    // call be rewritten whose callee is only a guess.
    if usage == Use::Value || global != path {
        install(context, RULES.installed_by_escape.get(global));
        context.survey.passed_on.insert(global.into());
    }
}

/// A variable that holds a pure polyfill, or the object that a rest pattern made.
fn lower_variable(context: &mut Context, name: &Ident, usage: Use) -> Option<Expr> {
    let binding = context.analysis.facts.reference(name)?.binding;
    if let Some(path) = context.survey.polyfills.get(&binding).cloned() {
        return adapt_polyfill(context, &path, name.clone().into());
    }
    let may_show_fields = usage == Use::Value && context.survey.rest_objects.contains(&binding);
    may_show_fields.then(|| context.call_helper("withoutCopiedFields", vec![name.clone().into()]))
}

fn may_be_folded(context: &Context, path: &str) -> bool {
    context.settings.features.bigint && RULES.folded_by_minifiers.contains(without_guess(path))
}

/// A class transform has to find the name of a built-in here.
pub fn lower_superclass(context: &mut Context, node: &mut Expr) {
    let path = match unwrap(node) {
        Expr::Ident(name) => context.analysis.direct_global_path(Place::Name(name)),
        _ => None,
    };
    match path {
        Some(path) if may_be_folded(context, &path) => {
            install_for_global(context, &path, Use::Value);
        }
        _ => context.lower(node, Use::Value),
    }
}

/// The replacement for an identifier or member that reads a built-in, if it needs one.
pub fn lower_global(context: &mut Context, place: Place, usage: Use) -> Option<Expr> {
    let path = match place {
        // A variable that holds a global was dealt with where it got its value.
        Place::Name(name) => match context.analysis.direct_global_path(place) {
            Some(path) => path,
            None => return lower_variable(context, name, usage),
        },
        Place::Member(_) => context.analysis.global_path_of_place(place)?,
    };
    install_for_global(context, &path, usage);
    // Beside an `eval` the call stays, and minifiers fold it. They leave the body of `with` alone.
    if let Place::Name(name) = place
        && (usage == Use::Value || context.analysis.facts.is_hidden_by_eval_alone(name))
        && may_be_folded(context, &path)
    {
        return Some(context.call_helper("opaque", vec![name.clone().into()]));
    }
    let helper = supplied_global(context, Some(&path))?;
    let supplied = context.header.helper(helper);
    Some(match place {
        Place::Name(name) if path.starts_with(GUESSED) => {
            let is_missing = build::has_type(name.clone().into(), "undefined");
            build::conditional(is_missing, supplied, name.clone().into())
        }
        _ => supplied,
    })
}
