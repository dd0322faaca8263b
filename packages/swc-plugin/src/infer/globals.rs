//! Which standard global an expression names, and what that holds or returns.

use std::sync::LazyLock;

use super::bindings::{FileFacts, Flows};
use super::scope::{BindingId, Source};
use super::types::{ANY, Types, types_by_name};
use crate::ast::inspect::unwrap;
use crate::ast::place::{Member, Place};
use crate::rules::{OperandCondition, RULES, Table};
use crate::swc::ast::{Expr, MetaPropExpr, MetaPropKind};

/// No rule names a longer path, and the limit ends alias cycles.
pub const MAX_STEPS: u8 = 6;

/// A path such as "Object.keys", and how many names, members and variables lead to it.
#[derive(Clone)]
pub struct GlobalPath {
    pub text: String,
    pub steps: u8,
}

/// The global that a variable holds, if it takes no more than the given number of steps to find.
pub type Aliases<'a> = &'a dyn Fn(BindingId, u8) -> Option<GlobalPath>;

pub fn no_aliases(_: BindingId, _: u8) -> Option<GlobalPath> {
    None
}

fn join(mut object: GlobalPath, key: &str) -> GlobalPath {
    if RULES.global_objects.contains(&*object.text) {
        object.text.clear();
    } else {
        object.text.push('.');
    }
    // A key such as "Object.keys" or "import" must not pass for what it spells.
    let is_word = key.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(&byte));
    object.text.push_str(if is_word && !key.is_empty() && key != "import" { key } else { "*" });
    object
}

/// The global that a place names, also through `globalThis` and through `aliases`.
pub fn global_path(
    facts: &FileFacts,
    place: Place,
    aliases: Aliases,
    steps: u8,
) -> Option<GlobalPath> {
    let remaining = steps.checked_sub(1)?;
    let path = match place {
        Place::Member(member) => {
            let object = match unwrap(member.object?) {
                Expr::MetaProp(MetaPropExpr { kind: MetaPropKind::ImportMeta, .. }) => {
                    GlobalPath { text: "import.meta".into(), steps: 1 }
                }
                object => global_path(facts, Place::of(object)?, aliases, remaining)?,
            };
            join(object, member.name?)
        }
        Place::Name(name) => match facts.reference(name) {
            Some(reference) => aliases(reference.binding, remaining)?,
            // An `eval` would otherwise hide itself.
            None if facts.is_hidden_global(name) && name.sym != "eval" => {
                GlobalPath { text: format!("{GUESSED}{}", name.sym), steps: 0 }
            }
            None => GlobalPath { text: name.sym.as_str().into(), steps: 0 },
        },
    };
    Some(GlobalPath { steps: path.steps + 1, ..path })
}

/// A tool for coverage puts its counter before each initialiser: `(count++, Object)`.
fn last_of(node: &Expr) -> &Expr {
    unwrap(node).as_seq().and_then(|sequence| sequence.exprs.last()).map_or(node, |it| last_of(it))
}

/// The global that a variable holds, if nothing reassigns it.
pub fn alias(
    facts: &FileFacts,
    flows: &Flows,
    binding: BindingId,
    steps: u8,
) -> Option<GlobalPath> {
    let aliases = |binding, steps| alias(facts, flows, binding, steps);
    let path_of = |node| global_path(facts, Place::of(node)?, &aliases, steps);
    match flows.sole_source(facts, binding)? {
        Source::Expression(node) => {
            let node = last_of(node);
            or_guess(path_of(node), Member::of(node).and_then(|it| it.name))
        }
        Source::Property { object, key } => {
            or_guess(path_of(last_of(object)).map(|path| join(path, key)), Some(key))
        }
        _ => None,
    }
}

/// Starts the path of what may be that global, or may not. Only a test at run time can tell.
pub const GUESSED: &str = "?";

/// The global that a path is, or may be.
pub fn without_guess(path: &str) -> &str {
    path.strip_prefix(GUESSED).unwrap_or(path)
}

/// In `var Object = context.Object`, the context may well be the global object.
fn or_guess(path: Option<GlobalPath>, key: Option<&str>) -> Option<GlobalPath> {
    let guess = key.filter(|&key| {
        RULES.replaced_calls.get(key).is_some_and(|rule| rule.when != OperandCondition::Always)
            && path.as_ref().is_none_or(|path| path.text != key)
    });
    guess.map(|key| GlobalPath { text: format!("{GUESSED}{key}"), steps: 1 }).or(path)
}

fn by_path(paths_by_type: &Table<Vec<&'static str>>) -> Table<Types> {
    let entries = paths_by_type
        .iter()
        .flat_map(|(name, paths)| paths.iter().map(|&path| (path, types_by_name(name))));
    entries.collect()
}

/// What a standard global holds.
pub fn type_of_global(path: Option<GlobalPath>) -> Types {
    static TABLE: LazyLock<Table<Types>> = LazyLock::new(|| by_path(&RULES.global_types));
    let any_key = |text: &str| TABLE.get(&*format!("{}.*", text.rsplit_once('.')?.0));
    path.and_then(|path| TABLE.get(&*path.text).or_else(|| any_key(&path.text)).copied())
        .unwrap_or(ANY)
}

/// What a standard function returns.
pub fn result_of_global(path: Option<GlobalPath>) -> Types {
    static TABLE: LazyLock<Table<Types>> = LazyLock::new(|| by_path(&RULES.return_types));
    path.and_then(|path| TABLE.get(&*path.text).copied()).unwrap_or(ANY)
}
