//! Once `Object` or the global object is passed on as a value, a property of any object may be one
//! of its members. A file that does both gets the member's installer.
//!
//! ```js
//! ((o) => o.is(a, b))(Object)    installObjectIs(); ((o) => o.is(a, b))(Object)
//! [map.keys(), Object]           unchanged: a call without arguments meets no bigint
//! ```
//!
//! A namespace that reaches another file is not followed there.

use std::sync::LazyLock;

use super::context::{Context, Use};
use super::globals::install_for_global;
use crate::ast::place::{Member, Place};
use crate::rules::{Names, RULES};
use crate::swc::ast::ExprOrSpread;

static PATHS: LazyLock<Names> = LazyLock::new(|| {
    RULES.installed_by_global.keys().chain(RULES.installed_by_escape.keys()).copied().collect()
});
static NAMES: LazyLock<Names> = LazyLock::new(|| {
    PATHS.iter().chain(RULES.replaced_globals.keys()).flat_map(|path| path.split('.')).collect()
});

/// For a key of a pattern, or any other name that is read from an unknown object.
pub fn note_loose_name(context: &mut Context, name: Option<&str>) {
    context.survey.loose_names.extend(name.and_then(|name| NAMES.get(name)));
}

/// `args` are the arguments where the member is called on the spot.
pub fn note_member(context: &mut Context, member: Member, args: Option<&[ExprOrSpread]>) {
    let Some(name) = member.name.filter(|name| NAMES.contains(name)) else { return };
    let path = context.analysis.global_path_of_place(Place::Member(member)).unwrap_or_default();
    if args.is_none_or(|args| !args.is_empty()) && path != name && !PATHS.contains(&*path) {
        note_loose_name(context, member.name);
    }
}

/// Call it when the whole file has been lowered.
pub fn install_for_namespaces(context: &mut Context) {
    let passed_on = std::mem::take(&mut context.survey.passed_on);
    let loose_names = std::mem::take(&mut context.survey.loose_names);
    let global_objects = || RULES.global_objects.iter().filter(|&&name| passed_on.contains(name));
    let is_read_from_global =
        |name| global_objects().next().is_some() && loose_names.contains(name);
    for path in PATHS.iter() {
        let is_reached = match path.split_once('.') {
            Some((global, member)) => {
                loose_names.contains(member)
                    && (passed_on.contains(global) || is_read_from_global(global))
            }
            None => is_read_from_global(path),
        };
        if is_reached {
            install_for_global(context, path, Use::Value);
        }
    }
    // Pages pass `window` around for its own sake.
    if context.settings.options.globals.is_some() || global_objects().all(|&it| it == "window") {
        return;
    }
    for (name, rule) in &RULES.replaced_globals {
        if loose_names.contains(name) && context.settings.features.lacks(rule.feature) {
            context.install(rule.install);
        }
    }
}
