//! Assignment targets and binding patterns: only the expressions inside them are values.
//!
//! ```js
//! const { is } = Object               installObjectIs(); const { is } = Object
//! const { BigInt: B } = globalThis    const { BigInt: B = _BigInt } = globalThis
//! const { ...rest } = x; f(rest)      const { ...rest } = x; f(withoutCopiedFields(rest))
//! ```

use super::context::{Context, Use};
use super::functions::lower_detached;
use super::globals::{install_for_global, is_global_object, supplied_global};
use super::installers::install_for_property;
use super::literals::lower_literal_key;
use super::namespaces::note_loose_name;
use crate::ast::inspect::{key_name, unwrap_mut};
use crate::ast::place::MemberParts;
use crate::swc::ast::{
    ArrayPat, AssignPat, AssignTarget, AssignTargetPat, Expr, KeyValuePatProp, ObjectPat,
    ObjectPatProp, Pat, PropName,
};
use crate::swc::common::DUMMY_SP;
use crate::swc::visit::VisitMutWith;

type LowerValue = fn(&mut Context, &mut Expr);

fn lower_here(context: &mut Context, value: &mut Expr) {
    context.lower(value, Use::Value);
}

fn lower_member_target(context: &mut Context, MemberParts { object, key }: MemberParts) {
    object.into_iter().for_each(|object| context.lower(object, Use::Inspect));
    key.into_iter().for_each(|key| context.lower(key, Use::Value));
}

pub fn lower_expression_target(context: &mut Context, wrapped: &mut Expr) {
    let node = unwrap_mut(wrapped);
    match MemberParts::of(node) {
        Some(parts) => lower_member_target(context, parts),
        // `f()++` parses, and throws after the call.
        None => node.visit_mut_children_with(context),
    }
}

pub fn property_key(property: &ObjectPatProp) -> Option<&str> {
    match property {
        ObjectPatProp::KeyValue(node) => key_name(&node.key),
        ObjectPatProp::Assign(node) => Some(&node.key.sym),
        _ => None,
    }
}

/// A pattern may have no source expression to wrap, so its rest is cleaned where it is used.
fn note_rest_object(context: &mut Context, target: &Pat) {
    let name = target.as_ident().map(|it| &it.id).or_else(|| target.as_expr()?.as_ident());
    if let Some(reference) = name.and_then(|name| context.analysis.facts.reference(name))
        && context.settings.features.bigint
    {
        context.survey.rest_objects.insert(reference.binding);
    }
}

fn lower_object_pattern(context: &mut Context, pattern: &mut ObjectPat, lower_value: LowerValue) {
    for property in &mut pattern.props {
        install_for_property(context, property_key(property), None);
        note_loose_name(context, property_key(property));
        match property {
            ObjectPatProp::KeyValue(node) => {
                lower_literal_key(context, &mut node.key);
                if let PropName::Computed(key) = &mut node.key {
                    lower_value(context, &mut key.expr);
                }
                lower_pattern(context, &mut node.value, lower_value);
            }
            ObjectPatProp::Assign(node) => {
                node.value.iter_mut().for_each(|value| lower_value(context, value))
            }
            ObjectPatProp::Rest(node) => {
                note_rest_object(context, &node.arg);
                lower_pattern(context, &mut node.arg, lower_value);
            }
            _ => {}
        }
    }
}

fn lower_array_pattern(context: &mut Context, pattern: &mut ArrayPat, lower_value: LowerValue) {
    pattern.elems.iter_mut().flatten().for_each(|item| lower_pattern(context, item, lower_value));
}

fn lower_pattern(context: &mut Context, pattern: &mut Pat, lower_value: LowerValue) {
    match pattern {
        Pat::Object(node) => lower_object_pattern(context, node, lower_value),
        Pat::Array(node) => lower_array_pattern(context, node, lower_value),
        Pat::Rest(node) => lower_pattern(context, &mut node.arg, lower_value),
        Pat::Assign(node) => {
            lower_pattern(context, &mut node.left, lower_value);
            lower_value(context, &mut node.right);
        }
        Pat::Expr(node) => lower_expression_target(context, node),
        _ => {}
    }
}

pub fn lower_target(context: &mut Context, pattern: &mut Pat) {
    lower_pattern(context, pattern, lower_here);
}

pub fn lower_parameter(context: &mut Context, pattern: &mut Pat) {
    lower_pattern(context, pattern, lower_detached);
}

pub fn lower_assignment_target(context: &mut Context, target: &mut AssignTarget) {
    match target {
        AssignTarget::Simple(node) => {
            MemberParts::of_target(node).into_iter().for_each(|it| lower_member_target(context, it))
        }
        AssignTarget::Pat(AssignTargetPat::Object(node)) => {
            lower_object_pattern(context, node, lower_here)
        }
        AssignTarget::Pat(AssignTargetPat::Array(node)) => {
            lower_array_pattern(context, node, lower_here)
        }
        _ => {}
    }
}

/// Gives a property of a pattern a default value, in place of any that it has.
fn set_default(property: &mut ObjectPatProp, value: Expr) {
    let right = Box::new(value);
    match property {
        ObjectPatProp::Assign(node) => node.value = Some(right),
        ObjectPatProp::KeyValue(KeyValuePatProp { value: target, .. }) => match &mut **target {
            Pat::Assign(node) => node.right = right,
            _ => {
                **target = AssignPat { span: DUMMY_SP, left: std::mem::take(target), right }.into()
            }
        },
        _ => {}
    }
}

/// Sees to `const { is } = Object` and `const { BigInt } = globalThis`. Returns how the target uses
/// the source.
pub fn note_pattern_source(context: &mut Context, target: &mut ObjectPat, source: &Expr) -> Use {
    let Some(path) = context.analysis.global_path(source) else { return Use::Inspect };
    let from_global_object = is_global_object(context, source);
    for property in &mut target.props {
        let Some(key) = property_key(property) else { continue };
        if !from_global_object {
            install_for_global(context, &format!("{path}.{key}"), Use::Value);
            continue;
        }
        install_for_global(context, key, Use::Value);
        if let Some(helper) = supplied_global(context, Some(key)) {
            set_default(property, context.header.helper(helper));
        }
    }
    Use::Inspect
}
