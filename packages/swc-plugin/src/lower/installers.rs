//! A method's name does not prove what it belongs to, so a mention never changes the call. It only
//! has the runtime teach the built-in method of that name about emulated values.
//!
//! ```js
//! list.includes(x)      installArraySearch(); list.includes(x)
//! list.includes("a")    unchanged
//! ```

use super::context::Context;
use crate::ast::inspect::plain_argument;
use crate::infer::{ANY, may_be_bigint};
use crate::rules::{Installer, Mention, OperandCondition, RULES};
use crate::swc::ast::ExprOrSpread;

pub fn install(context: &mut Context, rule: Option<&Installer>) {
    if let Some(rule) = rule.filter(|rule| context.settings.features.lacks(rule.feature)) {
        context.install(rule.install);
    }
}

fn needs_installer(context: &Context, when: Mention, args: Option<&[ExprOrSpread]>) -> bool {
    let Some(args) = args else { return when != Mention::CalledWithArgument };
    match when {
        Mention::Always => true,
        Mention::Detached => false,
        Mention::Argument | Mention::CalledWithArgument => {
            context.meets(OperandCondition::Bigint, args.first())
        }
        Mention::Predicate => args.first().is_some_and(|predicate| {
            may_be_bigint(
                plain_argument(predicate).map_or(ANY, |it| context.analysis.result_of(it)),
            )
        }),
    }
}

/// `args` are the arguments, as written, where the property is called on the spot.
pub fn install_for_property(
    context: &mut Context,
    name: Option<&str>,
    args: Option<&[ExprOrSpread]>,
) {
    let rule = name.and_then(|name| RULES.installed_by_property.get(name));
    if rule.and_then(|rule| rule.when).is_some_and(|when| needs_installer(context, when, args)) {
        install(context, rule);
    }
}

/// For `object.name.call(...)` and its kin, whose arguments may be anything.
pub fn install_for_borrowed(context: &mut Context, name: Option<&str>) {
    install(context, name.and_then(|name| RULES.installed_by_property.get(name)));
}
