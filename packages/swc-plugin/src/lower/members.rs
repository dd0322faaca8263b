//! Classes and object literals.
//!
//! ```js
//! class A { x = g() && b }    class A { x = ((_t0) => zeroToFalse(_t0 = g()) ? b : _t0)() }
//! { ...x }                    { ...withoutFields(x) }
//! class A { 0x10n() {} }      class A { "16"() {} }
//! ```

use super::context::{Context, Use};
use super::functions::{lower_body, lower_constructor, lower_detached, lower_function};
use super::generated_code::{lower_shorthand_generator, warn_about_class};
use super::globals::{lower_global, lower_superclass};
use super::literals::lower_literal_key;
use super::warnings::warn_about_value_of;
use crate::ast::identity::NodeId;
use crate::ast::inspect::key_name;
use crate::ast::place::Place;
use crate::infer::{ANY, Analysis, Types};
use crate::swc::ast::{
    Class, ClassMember, Decorator, Expr, Function, KeyValueProp, ObjectLit, Prop, PropName,
    PropOrSpread,
};
use crate::swc::common::{Span, Spanned};
use crate::swc::visit::VisitMutWith;

/// What a member has before its value. A private one has no `key`.
struct Head<'a> {
    span: Span,
    key: Option<&'a mut PropName>,
    decorators: &'a mut [Decorator],
}

impl<'a> Head<'a> {
    fn of_property(span: Span, key: &'a mut PropName) -> Self {
        Self { span, key: Some(key), decorators: &mut [] }
    }
}

/// `result` tells what calling the member may return.
fn lower_key(context: &mut Context, head: Head, result: &dyn Fn(&Analysis) -> Types) {
    if head.key.as_deref().and_then(key_name) == Some("valueOf") {
        warn_about_value_of(context, head.span, result(context.analysis));
    }
    head.decorators.iter_mut().for_each(|decorator| decorator.visit_mut_with(context));
    let Some(key) = head.key else { return };
    lower_literal_key(context, key);
    if let PropName::Computed(key) = key {
        context.lower(&mut key.expr, Use::Value);
    }
}

fn lower_method(
    context: &mut Context,
    span: Span,
    key: Option<&mut PropName>,
    node: &mut Function,
) {
    if node.body.is_none() {
        return;
    }
    let id = NodeId::of(&*node);
    let head = Head { span, key, decorators: &mut node.decorators };
    lower_key(context, head, &|analysis| analysis.result_of_method(id));
    lower_function(context, node);
}

fn lower_field(context: &mut Context, head: Head, value: &mut Option<Box<Expr>>) {
    lower_key(context, head, &|analysis| value.as_ref().map_or(ANY, |it| analysis.result_of(it)));
    value.iter_mut().for_each(|value| lower_detached(context, value));
}

fn lower_class_member(context: &mut Context, member: &mut ClassMember) {
    let span = member.span();
    match member {
        ClassMember::Constructor(node) => lower_constructor(context, node),
        ClassMember::Method(node) => {
            lower_method(context, span, Some(&mut node.key), &mut node.function)
        }
        ClassMember::PrivateMethod(node) => lower_method(context, span, None, &mut node.function),
        ClassMember::ClassProp(node) if !node.declare => {
            let head = Head { span, key: Some(&mut node.key), decorators: &mut node.decorators };
            lower_field(context, head, &mut node.value);
        }
        ClassMember::PrivateProp(node) => {
            let head = Head { span, key: None, decorators: &mut node.decorators };
            lower_field(context, head, &mut node.value);
        }
        ClassMember::AutoAccessor(node) => {
            let head =
                Head { span, key: node.key.as_mut_public(), decorators: &mut node.decorators };
            lower_field(context, head, &mut node.value);
        }
        ClassMember::StaticBlock(node) => lower_body(context, &mut node.body.stmts),
        _ => {}
    }
}

pub fn lower_class(context: &mut Context, node: &mut Class) {
    warn_about_class(context, node);
    node.decorators.visit_mut_with(context);
    node.super_class.iter_mut().for_each(|base| lower_superclass(context, base));
    node.body.iter_mut().for_each(|member| lower_class_member(context, member));
}

/// In this ABI an object's accessor has no function node, so its body stands for it.
#[cfg(feature = "swc-1-15")]
fn lower_accessor(
    context: &mut Context,
    head: Head,
    parameter: Option<&mut crate::swc::ast::Pat>,
    body: &mut Option<crate::swc::FunctionBody>,
) {
    let Some(body) = body else { return };
    lower_key(context, head, &|analysis| analysis.result_of_method(NodeId::of(&*body)));
    parameter.into_iter().for_each(|pattern| super::patterns::lower_parameter(context, pattern));
    lower_body(context, &mut body.stmts);
}

pub fn lower_property(context: &mut Context, property: &mut Prop) {
    let span = property.span();
    match property {
        Prop::Shorthand(name) => {
            if name.sym == "valueOf" {
                let result = context.analysis.result_of_place(Place::Name(name));
                warn_about_value_of(context, span, result);
            }
            let generator = lower_shorthand_generator(context, name);
            if let Some(value) =
                generator.or_else(|| lower_global(context, Place::Name(name), Use::Value))
            {
                let key = PropName::Ident(name.clone().into());
                *property = KeyValueProp { key, value: value.with_span(span).into() }.into();
            }
        }
        Prop::KeyValue(KeyValueProp { key, value }) => {
            lower_key(context, Head::of_property(span, key), &|analysis| analysis.result_of(value));
            context.lower(value, Use::Value);
        }
        Prop::Method(node) => lower_method(context, span, Some(&mut node.key), &mut node.function),
        #[cfg(feature = "swc-1-16")]
        Prop::Getter(node) => lower_method(context, span, Some(&mut node.key), &mut node.function),
        #[cfg(feature = "swc-1-16")]
        Prop::Setter(node) => lower_method(context, span, Some(&mut node.key), &mut node.function),
        #[cfg(feature = "swc-1-15")]
        Prop::Getter(node) => {
            lower_accessor(context, Head::of_property(span, &mut node.key), None, &mut node.body)
        }
        #[cfg(feature = "swc-1-15")]
        Prop::Setter(node) => {
            let head = Head::of_property(span, &mut node.key);
            lower_accessor(context, head, Some(&mut node.param), &mut node.body);
        }
        _ => {}
    }
}

pub fn lower_object(context: &mut Context, node: &mut ObjectLit) {
    for property in &mut node.props {
        match property {
            PropOrSpread::Prop(property) => lower_property(context, property),
            PropOrSpread::Spread(spread) => {
                context.lower_through("withoutFields", &mut spread.expr, Use::Value)
            }
            _ => {}
        }
    }
}
