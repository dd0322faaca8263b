//! Recognises the places where a file makes code from text. A guess only costs a warning.

use super::analysis::Analysis;
use super::globals::without_guess;
use crate::ast::inspect::{plain_argument, string_value, unwrap};
use crate::ast::place::{Member, Place};
use crate::swc::ast::{Expr, ExprOrSpread};

pub const GENERATED_CODE_MESSAGE: &str = "Code that is generated here at run time is not compiled, \
    and may silently go wrong on an emulated bigint. If bigints can reach it, turn on the option \
    generatedCode (--generated-code).";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Generator {
    Function,
    Eval,
}

/// `f.constructor` of a function, of its prototype, or of another constructor.
fn is_functions_constructor(member: Member) -> bool {
    let Some(object) = member.object.filter(|_| member.name == Some("constructor")) else {
        return false;
    };
    if let Some(inner) = Member::of(object) {
        return inner.name == Some("constructor");
    }
    let argument = unwrap(object).as_call().and_then(|call| plain_argument(call.args.first()?));
    matches!(unwrap(argument.unwrap_or(object)), Expr::Fn(_) | Expr::Arrow(_))
}

/// Whether a variable with this value very likely holds `Function`, as lodash's `context.Function`.
pub(super) fn may_give_function(value: &Expr) -> bool {
    Member::of(value).is_some_and(|it| it.name == Some("Function") || is_functions_constructor(it))
}

/// Which of the two the place is, or very likely is.
pub fn generator_at(place: Place, analysis: &Analysis) -> Option<Generator> {
    let is_likely = match place {
        Place::Name(name) => analysis.may_hold_function(name),
        Place::Member(member) => is_functions_constructor(member),
    };
    match analysis.global_path_of_place(place).as_deref().map(without_guess) {
        Some("eval") => Some(Generator::Eval),
        path => (is_likely || path == Some("Function")).then_some(Generator::Function),
    }
}

pub fn is_generator(expression: &Expr, analysis: &Analysis) -> bool {
    match unwrap(expression) {
        Expr::Seq(node) => node.exprs.last().is_some_and(|last| is_generator(last, analysis)),
        node => Place::of(node).and_then(|place| generator_at(place, analysis)).is_some(),
    }
}

/// `Reflect.construct(Function, ...)`, and what a transform makes of `extends Function`.
fn constructs_argument(callee: &Expr, analysis: &Analysis) -> bool {
    let name = unwrap(callee).as_ident().map(|name| &name.sym);
    name.is_some_and(|it| {
        it.starts_with("_wrapNativeSuper") || it.starts_with("_wrap_native_super")
    }) || analysis.global_path(callee).as_deref() == Some("Reflect.construct")
}

/// Whether the call gives source that is not a constant to `Function` or `eval`.
pub fn generates_code(callee: &Expr, args: &[ExprOrSpread], analysis: &Analysis) -> bool {
    let invoker = Member::of(callee).filter(|it| matches!(it.name, Some("call" | "apply")));
    let invoked = invoker.and_then(|it| it.object);
    if !is_generator(invoked.unwrap_or(callee), analysis) {
        let first = args.first().and_then(plain_argument);
        return constructs_argument(callee, analysis)
            && first.is_some_and(|first| is_generator(first, analysis));
    }
    let mut sources = args.iter().skip(invoked.is_some().into());
    sources.any(|source| plain_argument(source).and_then(string_value).is_none())
}
