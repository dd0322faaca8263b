//! Member reads and calls, where standard functions meet emulated values.
//!
//! ```js
//! Number(x)         toNumber(x)
//! Object.keys(x)    Object.keys(withoutFields(x))
//! xs.map(Number)    withCallbackMethods(xs).map(Number)
//! ```
//!
//! A call whose arguments cannot be bigints stays.

use super::context::{Context, Use};
use super::globals::{install_for_global, lower_global};
use super::installers::{install_for_borrowed, install_for_property};
use super::namespaces::note_member;
use super::pure_polyfills::lower_polyfill_load;
use super::reflection::lower_operand;
use super::value_of::untrap_value_of;
use super::warnings::warn_about_call;
use super::wrapping::lower_wrapped_operation;
use crate::ast::build;
use crate::ast::identity::NodeId;
use crate::ast::inspect::{plain_argument, unwrap, unwrap_mut};
use crate::ast::place::{Member, MemberParts, Place};
use crate::infer::GUESSED;
use crate::rules::{OperandCondition, RULES, WrappedArguments};
use crate::swc::ast::{Expr, ExprOrSpread, OptChainBase};
use crate::swc::common::Span;

const INVOKERS: [&str; 3] = ["call", "apply", "bind"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CallKind {
    Call,
    New,
    Import,
}

/// A call, an optional call or a `new`.
pub struct Call<'a> {
    pub span: Span,
    pub kind: CallKind,
    /// Whether it is a link of an optional chain.
    pub is_optional: bool,
    /// None for `super` and `import`.
    pub callee: Option<&'a mut Expr>,
    pub args: &'a mut [ExprOrSpread],
}

impl<'a> Call<'a> {
    pub fn of(expression: &'a mut Expr) -> Option<Self> {
        let is_optional = expression.is_opt_chain();
        let (span, kind, callee, args) = match expression {
            Expr::Call(node) => {
                let kind = if node.callee.is_import() { CallKind::Import } else { CallKind::Call };
                (node.span, kind, node.callee.as_mut_expr(), &mut node.args[..])
            }
            Expr::New(node) => {
                let args = node.args.as_deref_mut().unwrap_or_default();
                (node.span, CallKind::New, Some(&mut node.callee), args)
            }
            Expr::OptChain(chain) => {
                let OptChainBase::Call(node) = &mut *chain.base else { return None };
                (chain.span, CallKind::Call, Some(&mut node.callee), &mut node.args[..])
            }
            _ => return None,
        };
        Some(Self { span, kind, is_optional, callee: callee.map(|callee| &mut **callee), args })
    }

    pub fn member(&self) -> Option<Member<'_>> {
        Member::of(self.callee.as_deref()?)
    }
}

/// `args` are the arguments, as written, where the member is called on the spot.
pub fn lower_member(
    context: &mut Context,
    node: &mut Expr,
    usage: Use,
    args: Option<&[ExprOrSpread]>,
) -> Option<Expr> {
    let member = Member::of(node)?;
    let is_in_sight = context.survey.calls_in_sight.remove(&NodeId::of(&*node));
    let usage = if is_in_sight { Use::Inspect } else { usage };
    if let Some(supplied) = lower_global(context, Place::Member(member), usage) {
        return Some(supplied);
    }
    if !is_in_sight {
        install_for_property(context, member.name, args);
    }
    let is_invoker = member.name.is_some_and(|name| INVOKERS.contains(&name));
    if let Some(invoked) = member.object.filter(|_| is_invoker).map(unwrap)
        && !context.survey.calls_in_sight.contains(&NodeId::of(invoked))
    {
        install_for_borrowed(context, Member::of(invoked).and_then(|member| member.name));
    }
    note_member(context, member, args);
    let continues_chain = member.optional == Some(false);
    let uses_value_of = member.name == Some("valueOf") && (args.is_some() || usage == Use::Value);

    let MemberParts { object, key } = MemberParts::of(node)?;
    if let Some(object) = object {
        // A boxed bigint is an object, and has the same trap.
        if uses_value_of && context.operand_meets(OperandCondition::Coercible, object) {
            let helper = if args.is_some() { "withValueOf" } else { "ownerOfValueOf" };
            untrap_value_of(context, object, helper, continues_chain);
        } else {
            lower_operand(context, object, if is_invoker { Use::Value } else { Use::Inspect });
        }
    }
    key.into_iter().for_each(|key| context.lower(key, Use::Value));
    None
}

const NUMBER_ARGUMENTS: WrappedArguments = WrappedArguments {
    helper: "numberArgument",
    from: 0,
    to: None,
    when: OperandCondition::ExactObject,
};

fn lower_arguments(context: &mut Context, call: Call, path: Option<&str>) {
    let rule = path.and_then(|path| match call.kind {
        CallKind::New => RULES.wrapped_arguments.get(&*format!("new {path}")),
        _ if RULES.number_functions.contains(path) => Some(&NUMBER_ARGUMENTS),
        _ => RULES.wrapped_arguments.get(path),
    });
    for (index, argument) in call.args.iter_mut().enumerate() {
        if let Some(path) = path.filter(|_| rule.is_some() && argument.spread.is_some()) {
            install_for_global(context, path, Use::Value);
        }
        let wrapper = rule.filter(|rule| {
            (rule.from..=rule.to.unwrap_or(index)).contains(&index)
                && plain_argument(argument).is_some_and(|it| context.operand_meets(rule.when, it))
        });
        lower_operand(context, &mut argument.expr, Use::Value);
        wrapper.iter().for_each(|rule| context.pass_through(rule.helper, &mut argument.expr));
    }
}

/// `BigInt(x)`, `Number(x)` and the like become direct calls of the runtime.
fn lower_replaced_call(context: &mut Context, call: &mut Call, path: &str) -> Option<Expr> {
    let rule = RULES.replaced_calls.get(path)?;
    if call.kind == CallKind::New || !context.meets(rule.when, call.args.first()) {
        return None;
    }
    if let Some(wrapped) = lower_wrapped_operation(context, rule.helper, call.args) {
        return Some(wrapped);
    }
    let args = call.args.iter_mut().map(|ExprOrSpread { spread, expr }| ExprOrSpread {
        spread: *spread,
        expr: context.lowered(expr, Use::Value).into(),
    });
    let args = args.collect();
    Some(build::call_spreading(context.header.helper(rule.helper), args))
}

/// Whether the call is like `xs.map(Number)`, which for an array needs no wrapper of the global.
fn passes_conversion(context: &Context, call: &Call) -> Option<bool> {
    let ([callback], method) = (&*call.args, call.member()?) else { return None };
    let is_plain = call.kind == CallKind::Call && !call.is_optional && method.optional.is_none();
    method.object.filter(|_| is_plain && context.settings.features.bigint)?;
    RULES.callback_methods.get(method.name?)?;
    let path = context.analysis.global_path(plain_argument(callback)?)?;
    Some(RULES.replaced_calls.get(&*path)?.when != OperandCondition::Always)
}

fn lower_callee(context: &mut Context, call: &mut Call) {
    let Some(callee) = call.callee.as_deref_mut().map(unwrap_mut) else { return };
    if Member::of(callee).is_none() {
        return context.lower(callee, Use::Inspect);
    }
    let args = (call.kind != CallKind::New).then_some(&*call.args);
    let lowered = lower_member(context, callee, Use::Inspect, args);
    context.finish(callee, lowered, None);
}

/// Whether the callee may be a standard function that does not accept the argument.
fn may_be_conversion(context: &Context, call: &Call, path: Option<&str>) -> Option<bool> {
    let name = path?.strip_prefix(GUESSED).filter(|_| call.kind != CallKind::New)?;
    let callee = unwrap(call.callee.as_deref()?).as_ident()?;
    // Behind `with`, the call must keep its receiver, and the global gets a wrapper instead.
    let is_hidden = context.analysis.facts.is_hidden_global(callee);
    if is_hidden && RULES.installed_by_escape.contains_key(name) {
        return None;
    }
    let rule = RULES.replaced_calls.get(name)?;
    Some(rule.when != OperandCondition::Always && context.meets(rule.when, call.args.first()))
}

pub fn lower_call(context: &mut Context, mut call: Call) -> Option<Expr> {
    let path = match call.kind {
        CallKind::Import => Some("import".into()),
        _ => call.callee.as_deref().and_then(|callee| context.analysis.global_path(callee)),
    };
    let path = path.as_deref();
    warn_about_call(context, &call, path);
    let replaced = path.and_then(|path| lower_replaced_call(context, &mut call, path));
    if let Some(replaced) = replaced.or_else(|| lower_polyfill_load(context, &call)) {
        return Some(replaced);
    }

    let has_conversion = passes_conversion(context, &call) == Some(true);
    let is_checked = may_be_conversion(context, &call, path) == Some(true);
    lower_callee(context, &mut call);
    if is_checked {
        context.pass_through("bigIntAware", call.callee.as_deref_mut()?);
    }
    if has_conversion {
        context.pass_through("withCallbackMethods", MemberParts::of(call.callee?)?.object?);
    } else {
        lower_arguments(context, call, path);
    }
    None
}
