//! Compound, logical and update assignment: the target is split into a read and a write that share
//! one evaluation of its object and key.
//!
//! ```js
//! f().x += y    (_t0 = f()).x = ADD(_t0.x, y)
//! x ||= y       zeroToFalse(x) || (x = y)
//! g(x++)        g((x = INC(_t0 = toNumeric(x)), _t0))
//! ```

use std::mem::{replace, take};

use super::binary::{Left, apply_binary, binary_helper, pair_operands};
use super::concatenation::lower_string_operand;
use super::context::{Context, Stability, Use};
use super::fusion::lower_fused_right;
use super::guards::{GuardType, Operand, deserves_guard};
use super::number_use::operand_uses;
use super::patterns::{lower_assignment_target, lower_expression_target, note_pattern_source};
use super::truth::{Mention, keep_falsy_left, test_truth};
use super::unary::apply_unary;
use crate::ast::build;
use crate::ast::inspect::unwrap_mut;
use crate::ast::place::{MemberParts, Place};
use crate::infer::{STRING, Types, may_be_bigint, may_coerce_to_bigint};
use crate::rules::RULES;
use crate::swc::ast::{
    AssignExpr, AssignOp, AssignTarget, AssignTargetPat, BinaryOp, Expr, UpdateExpr, UpdateOp,
};

/// What is known of a target that is read before it is written.
#[derive(Clone, Copy)]
struct Target {
    types: Types,
    stability: Stability,
}

struct Split {
    /// The mention that runs first, and evaluates the object and the key.
    first: Expr,
    /// A later mention of the same place.
    again: Expr,
    /// How many temporaries hold the object and the key.
    held: usize,
}

fn as_target(context: &Context, place: Option<Place>) -> Option<Target> {
    let stability = match place? {
        Place::Name(name) => context.stability_of_name(name),
        Place::Member(member) if member.optional.is_none() => Stability::Volatile,
        Place::Member(_) => return None,
    };
    Some(Target { types: context.type_of_place(place?), stability })
}

/// Lowers a member's object and key, and tells which of them keep their value.
fn lower_parts(context: &mut Context, parts: MemberParts) -> [bool; 2] {
    let [object, key] = [&parts.object, &parts.key]
        .map(|part| part.as_deref().map_or(Stability::Constant, |part| context.stability(part)));
    let before = context.assignments;
    parts.object.into_iter().for_each(|object| context.lower(object, Use::Inspect));
    context
        .holding(1, |context| parts.key.into_iter().for_each(|key| context.lower(key, Use::Value)));
    // A getter may run between two mentions, as may the key's own code.
    [object.is_stable(context.assignments != before), key.is_stable(false)]
}

fn split(context: &mut Context, wrapped: &mut Expr) -> Split {
    let mut again = take(unwrap_mut(wrapped));
    let kept = MemberParts::of(&mut again).map_or([true; 2], |parts| lower_parts(context, parts));
    let mut held = 0;
    let mut captures = [None, None];
    for (index, part) in MemberParts::list(&mut again).into_iter().enumerate() {
        if let Some(part) = part.filter(|_| !kept[index]) {
            let code = replace(part, context.temporary(held));
            captures[index] = Some(build::assign(part.clone(), code));
            held += 1;
        }
    }
    let mut first = again.clone();
    for (part, capture) in MemberParts::list(&mut first).into_iter().zip(captures) {
        if let (Some(part), Some(capture)) = (part, capture) {
            *part = capture;
        }
    }
    Split { first, again, held }
}

fn split_left(context: &mut Context, node: &mut AssignExpr) -> Option<Split> {
    let mut target = Box::<Expr>::from(take(&mut node.left).simple()?);
    Some(split(context, &mut target))
}

fn lower_compound(context: &mut Context, node: &mut AssignExpr, target: Target) -> Option<Expr> {
    let (operator, Target { types, stability }) = (node.op.to_update()?, target);
    let helper =
        binary_helper(context, operator, [types, context.type_of(&node.right)], Use::Value);
    let [_, usage] = operand_uses(context, (operator, Use::Value), types, &node.right, false);
    let Some(helper) = helper.filter(|_| operator != BinaryOp::Add || types != STRING) else {
        lower_assignment_target(context, &mut node.left);
        match helper {
            Some(_) => lower_string_operand(context, &mut node.right),
            None => context.lower(&mut node.right, usage),
        }
        return Some(take(node).into());
    };
    let Split { first, again, held } = split_left(context, node)?;
    Some(context.holding(held, |context| {
        let mut left = Left { code: again, types, stability };
        if let Some(fused) = lower_fused_right(context, operator, &mut left, &mut node.right) {
            return build::assign(first, fused);
        }
        let operands = pair_operands(context, left, &mut node.right, usage);
        build::assign(first, apply_binary(context, operator, helper, operands))
    }))
}

fn lower_logical(context: &mut Context, node: &mut AssignExpr, target: Target) -> Option<Expr> {
    if !may_be_bigint(target.types) {
        return None;
    }
    let Split { first, again, held } = split_left(context, node)?;
    Some(context.holding(held, |context| {
        let write = build::assign(again, context.lowered(&mut node.right, Use::Value));
        let left = Mention { repeatable: target.stability.is_repeatable(), is_global: false };
        if node.op == AssignOp::AndAssign {
            return keep_falsy_left(context, first, left, write);
        }
        build::binary(BinaryOp::LogicalOr, test_truth(context, first, left, Use::Fallback), write)
    }))
}

pub fn lower_assignment(context: &mut Context, node: &mut AssignExpr) -> Option<Expr> {
    let reads = !matches!(node.op, AssignOp::Assign | AssignOp::NullishAssign);
    let place = node.left.as_simple().filter(|_| reads).and_then(Place::of_target);
    let lower = if node.op.may_short_circuit() { lower_logical } else { lower_compound };
    let lowered = as_target(context, place).and_then(|target| lower(context, node, target));
    context.assignments += 1;
    if lowered.is_some() {
        return lowered;
    }
    let usage = match &mut node.left {
        AssignTarget::Pat(AssignTargetPat::Object(pattern)) => {
            note_pattern_source(context, pattern, &node.right)
        }
        _ => Use::Value,
    };
    lower_assignment_target(context, &mut node.left);
    context.lower(&mut node.right, usage);
    None
}

pub fn lower_update(context: &mut Context, node: &mut UpdateExpr, usage: Use) -> Option<Expr> {
    let target = as_target(context, Place::of(&node.arg));
    context.assignments += 1;
    let Some(Target { types, stability }) = target.filter(|it| may_coerce_to_bigint(it.types))
    else {
        lower_expression_target(context, &mut node.arg);
        return None;
    };
    let helper = RULES.update[node.op.as_str()];
    let Split { first, again, held } = split(context, &mut node.arg);
    Some(context.holding(held, |context| {
        let repeatable = stability.is_repeatable();
        let operand = Operand { code: again, types, repeatable, ..Operand::default() };
        let operator = if node.op == UpdateOp::PlusPlus { BinaryOp::Add } else { BinaryOp::Sub };
        let step = |value| build::binary(operator, value, build::number(1.0));
        if node.prefix || usage == Use::Effect {
            return build::assign(first, apply_unary(context, helper, operand, step));
        }
        let old = context.temporary(0);
        let is_guarded = deserves_guard(context, GuardType::Number, std::slice::from_ref(&operand));
        let mut slow = |value| {
            let read = context.call_bigint_helper("toNumeric", vec![value]);
            context.call_bigint_helper(helper, vec![build::assign(old.clone(), read)])
        };
        let next = if is_guarded {
            let test = build::has_type(build::assign(old.clone(), operand.code), "number");
            build::conditional(test, step(old.clone()), slow(old.clone()))
        } else {
            slow(operand.code)
        };
        build::sequence(vec![build::assign(first, next), old])
    }))
}
