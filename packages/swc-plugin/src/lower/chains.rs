//! Binary and logical expressions. `a + b + c` nests to the left without limit, so a chain is
//! walked in a loop, and its rewritten form is cut into pieces that later passes can recurse over.
//!
//! ```js
//! a + b + c              ADD(ADD(a, b), c)
//! a0 * a1 * ... * a14    (_t0 = MUL(...MUL(a0, a1)..., a12), MUL(MUL(_t0, a13), a14))
//! a ?? b                 unchanged
//! ```

use std::mem::{replace, take};

use super::binary::{Left, apply_binary, binary_helper, pair_operands};
use super::concatenation::concatenate;
use super::context::{Context, Stability, Use};
use super::fusion::{lower_fused_left, lower_fused_right};
use super::membership::lower_membership;
use super::number_use::operand_uses;
use super::trees::lower_tree;
use super::truth::{Mention, keep_falsy_left};
use super::type_of::lower_typeof_comparison;
use crate::ast::build;
use crate::ast::inspect::unwrap;
use crate::infer::{Types, may_be_bigint};
use crate::rules::RULES;
use crate::swc::ast::{BinExpr, BinaryOp, Expr, Lit, ObjectLit};
use crate::swc::common::Spanned;

const MAX_NESTED_REWRITES: usize = 12;

/// An operator taken out of its chain, with what was known about it before.
struct Link {
    node: BinExpr,
    usage: Use,
    operand_uses: [Use; 2],
    test: Option<(Use, Mention)>,
    left_types: Types,
    left_stability: Stability,
    left_mention: Mention,
    /// Whether it is a test that a bundler can fold, such as `__LEVEL__ > 2`.
    is_foldable: bool,
    /// `x !== x`, the test for NaN, is right for an emulated bigint as it is.
    compares_with_itself: bool,
}

fn uses_of_operands(context: &Context, node: &BinExpr, usage: Use) -> [Use; 2] {
    let passed_on = if usage == Use::Effect || usage.is_tested() { usage } else { Use::Value };
    match (node.op, usage) {
        (BinaryOp::EqEqEq | BinaryOp::NotEqEq | BinaryOp::EqEq | BinaryOp::NotEq, _) => {
            [Use::Inspect; 2]
        }
        (BinaryOp::NullishCoalescing, Use::Effect) => [Use::Value, usage],
        (BinaryOp::NullishCoalescing, _) => [Use::Value; 2],
        (BinaryOp::LogicalOr | BinaryOp::LogicalAnd, Use::Test | Use::Effect)
        | (BinaryOp::LogicalAnd, Use::Fallback) => [Use::Test, usage],
        (BinaryOp::LogicalOr, _) => [Use::Fallback, passed_on],
        (BinaryOp::LogicalAnd, _) => [Use::Value; 2],
        operation => {
            operand_uses(context, operation, context.type_of(&node.left), &node.right, false)
        }
    }
}

fn lower_logical(context: &mut Context, link: &mut Link) -> Option<Expr> {
    let BinExpr { op, left, right, .. } = &mut link.node;
    context.lower(right, link.operand_uses[1]);
    let keeps_left = *op == BinaryOp::LogicalAnd && link.operand_uses[0] == Use::Value;
    (keeps_left && may_be_bigint(link.left_types))
        .then(|| keep_falsy_left(context, take(left), link.left_mention, take(right)))
}

fn lower_operator(context: &mut Context, link: &mut Link) -> Option<Expr> {
    let (node, types) = (&mut link.node, link.left_types);
    let both = [types, context.type_of(&node.right)];
    let helper = binary_helper(context, node.op, both, link.usage);
    let Some(helper) = helper.filter(|_| !link.compares_with_itself) else {
        context.lower(&mut node.right, link.operand_uses[1]);
        return None;
    };
    if node.op == BinaryOp::Add && concatenate(context, node, types) {
        return None;
    }
    let mut left = Left { code: take(&mut node.left), types, stability: link.left_stability };
    if let Some(fused) = lower_fused_right(context, node.op, &mut left, &mut node.right) {
        return Some(fused);
    }
    let mut operands = pair_operands(context, left, &mut node.right, link.operand_uses[1]);
    for operand in operands.iter_mut().filter(|_| link.is_foldable) {
        (operand.repeatable, operand.is_global) = (true, true);
    }
    Some(apply_binary(context, node.op, helper, operands))
}

/// The forms that look into their operands. None for any other.
fn lower_special(context: &mut Context, node: &mut Expr, usage: Use) -> Option<Expr> {
    let binary = node.as_mut_bin()?;
    lower_membership(context, binary)
        .or_else(|| lower_typeof_comparison(context, binary))
        .or_else(|| lower_fused_left(context, node))
        .or_else(|| lower_tree(context, node, usage))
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
    let test = context.pending_test(node, usage);
    if let Some(special) = lower_special(context, node, usage) {
        context.finish(node, Some(special), test);
        return None;
    }
    let node = take(node).bin()?;
    let is_constant = |side: &Expr| {
        context.is_global(side) || matches!(unwrap(side), Expr::Lit(Lit::Num(_) | Lit::Str(_)))
    };
    let operand_uses = uses_of_operands(context, &node, usage);
    let names = unwrap(&node.left).as_ident().zip(unwrap(&node.right).as_ident());
    Some(Link {
        compares_with_itself: operand_uses == [Use::Inspect; 2]
            && names.is_some_and(|(left, right)| left.to_id() == right.to_id())
            && context.stability(&node.left).is_repeatable(),
        usage,
        operand_uses,
        test,
        left_types: context.type_of(&node.left),
        left_stability: context.stability(&node.left),
        left_mention: context.mention(&node.left),
        is_foldable: is_constant(&node.left)
            && is_constant(&node.right)
            && !RULES.arithmetic.contains_key(node.op.as_str()),
        node,
    })
}

/// The place of the link after those taken so far, and the use of its value.
fn next_place<'a>(links: &'a mut [Link], root: &'a mut Expr, usage: Use) -> (&'a mut Expr, Use) {
    match links.last_mut() {
        Some(link) => (link.node.left.unwrap_parens_mut(), link.operand_uses[0]),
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
        nested += usize::from(lowered.is_some() || link.test.is_some());
        let (place, _) = next_place(&mut links, root, root_use);
        *place = link.node.into();
        context.finish(place, lowered, link.test);
    }
    if !pieces.is_empty() {
        pieces.push(take(root));
        *root = build::sequence(pieces);
    }
}
