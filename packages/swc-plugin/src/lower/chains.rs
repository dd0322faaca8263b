//! Binary and logical expressions. `a + b + c` nests to the left without limit, so a chain is
//! walked in a loop, and its rewritten form is cut into pieces that later passes can recurse over.

use std::mem::{replace, take};

use super::binary::{Left, apply_binary, binary_helper, pair_operands};
use super::context::{Context, Stability, Use};
use super::fusion::{lower_fused_left, lower_fused_right};
use super::membership::lower_membership;
use super::truth::test_truth;
use super::type_of::lower_typeof_comparison;
use crate::ast::build;
use crate::infer::{Types, may_be_bigint};
use crate::swc::ast::{BinExpr, BinaryOp, Expr, ObjectLit};
use crate::swc::common::Spanned;

const MAX_NESTED_REWRITES: usize = 12;

/// An operator taken out of its chain, with what was known about it before.
struct Link {
    node: BinExpr,
    usage: Use,
    needs_test: bool,
    left_types: Types,
    left_stability: Stability,
    left_is_global: bool,
}

fn use_of_left(operator: BinaryOp, usage: Use) -> Use {
    match operator {
        BinaryOp::LogicalOr => Use::Test,
        BinaryOp::LogicalAnd if matches!(usage, Use::Test | Use::Effect) => Use::Test,
        BinaryOp::EqEqEq | BinaryOp::NotEqEq | BinaryOp::EqEq | BinaryOp::NotEq => Use::Inspect,
        _ => Use::Value,
    }
}

/// `left && right` where a falsy `left` is the result, so the emulated zero must come through.
fn keep_falsy_left(context: &mut Context, link: &mut Link) -> Expr {
    let left = take(&mut *link.node.left);
    let (tested, value) = if link.left_stability.is_repeatable() || link.left_is_global {
        (left.clone(), left)
    } else {
        let temporary = context.temporary(0);
        (build::assign(temporary.clone(), left), temporary)
    };
    let test = test_truth(context, tested, link.left_is_global);
    build::conditional(test, take(&mut link.node.right), value)
}

fn lower_logical(context: &mut Context, link: &mut Link) -> Option<Expr> {
    let (operator, usage) = (link.node.op, link.usage);
    let passes_on =
        usage == Use::Effect || (usage == Use::Test && operator != BinaryOp::NullishCoalescing);
    context.lower(&mut link.node.right, if passes_on { usage } else { Use::Value });
    let keeps_left = operator == BinaryOp::LogicalAnd && use_of_left(operator, usage) == Use::Value;
    (keeps_left && may_be_bigint(link.left_types)).then(|| keep_falsy_left(context, link))
}

fn lower_operator(context: &mut Context, link: &mut Link) -> Option<Expr> {
    let (node, types) = (&mut link.node, link.left_types);
    let Some(helper) = binary_helper(context, node.op, types, context.type_of(&node.right)) else {
        context.lower(&mut node.right, use_of_left(node.op, Use::Value));
        return None;
    };
    let mut left = Left { code: take(&mut node.left), types, stability: link.left_stability };
    if let Some(fused) = lower_fused_right(context, node.op, &mut left, &mut node.right) {
        return Some(fused);
    }
    let operands = pair_operands(context, left, &mut node.right);
    Some(apply_binary(context, node.op, helper, operands))
}

/// The forms that look into their operands. None for any other.
fn lower_special(context: &mut Context, node: &mut Expr) -> Option<Expr> {
    let binary = node.as_mut_bin()?;
    lower_membership(context, binary)
        .or_else(|| lower_typeof_comparison(context, binary))
        .or_else(|| lower_fused_left(context, node))
}

/// `Name || {}` or `Name || (Name = {})` as SWC writes it for an enum or a namespace, before a
/// plugin runs. A helper call there would keep a bundler from dropping the declaration.
fn is_merged_declaration(node: &Expr) -> bool {
    let Expr::Bin(BinExpr { op: BinaryOp::LogicalOr, right, .. }) = node else { return false };
    let mut fallback = right.unwrap_parens();
    while let Expr::Assign(assignment) = fallback {
        fallback = &assignment.right;
    }
    let is_made_up = |object: &ObjectLit| object.props.is_empty() && object.span.is_dummy();
    node.span().is_dummy() && fallback.as_object().is_some_and(is_made_up)
}

/// Takes the next link out of a chain. At the chain's end, lowers what is there instead.
fn take_link(context: &mut Context, node: &mut Expr, usage: Use) -> Option<Link> {
    if !node.is_bin() {
        context.lower(node, usage);
        return None;
    }
    if is_merged_declaration(node) {
        return None;
    }
    let needs_test = context.needs_test(node, usage);
    if let Some(special) = lower_special(context, node) {
        context.finish(node, Some(special), needs_test);
        return None;
    }
    let node = take(node).bin()?;
    let (left_types, left_stability) = (context.type_of(&node.left), context.stability(&node.left));
    let left_is_global = context.is_global(&node.left);
    Some(Link { node, usage, needs_test, left_types, left_stability, left_is_global })
}

/// The place of the link after those taken so far, and the use of its value.
fn next_place<'a>(links: &'a mut [Link], root: &'a mut Expr, usage: Use) -> (&'a mut Expr, Use) {
    match links.last_mut() {
        Some(Link { node, usage, .. }) => {
            (node.left.unwrap_parens_mut(), use_of_left(node.op, *usage))
        }
        None => (root, usage),
    }
}

pub fn lower_chain(context: &mut Context, root: &mut Expr, root_use: Use) {
    let mut links = Vec::new();
    loop {
        let (node, usage) = next_place(&mut links, root, root_use);
        let Some(link) = take_link(context, node, usage) else { break };
        links.push(link);
    }

    let mut pieces = Vec::new();
    let mut nested = 0;
    while let Some(mut link) = links.pop() {
        if nested == MAX_NESTED_REWRITES {
            let temporary = context.temporary(0);
            let code = replace(&mut *link.node.left, temporary.clone());
            pieces.push(build::assign(temporary, code));
            nested = 0;
        }
        let lower = if link.node.op.may_short_circuit() { lower_logical } else { lower_operator };
        let lowered = lower(context, &mut link);
        nested += usize::from(lowered.is_some() || link.needs_test);
        let (place, _) = next_place(&mut links, root, root_use);
        *place = link.node.into();
        context.finish(place, lowered, link.needs_test);
    }
    if !pieces.is_empty() {
        pieces.push(take(root));
        *root = build::sequence(pieces);
    }
}
