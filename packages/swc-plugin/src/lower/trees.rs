//! One guard for nested arithmetic. Bigints do not mix with other values, so if one operand is a
//! Number, the engine's own operators are right for those that it meets, or rightly throw.
//!
//! ```js
//! a * b + c * d    typeof a === "number" ? a * b + c * d : ADD(MUL(a, b), MUL(c, d))
//! ```

use std::iter::successors;
use std::mem::replace;

use super::binary::binary_helper;
use super::context::{Context, Use};
use super::number_use::{Helpers, is_simple, is_tree_operator, operand_uses};
use crate::ast::build;
use crate::ast::inspect::{unwrap, unwrap_mut};
use crate::infer::{BIGINT, NUMBER, Types, addition_result, may_be, may_coerce_to_bigint};
use crate::rules::RULES;
use crate::swc::ast::{BinaryOp, Expr, Id, UnaryOp};

/// A longer chain is guarded link by link, and cut into pieces.
const MAX_CHAIN: usize = 24;

type Helper = Option<&'static str>;

enum Term {
    /// Its place among the leaves, from the left.
    Leaf(usize),
    Unary(UnaryOp, Helper, Box<Term>),
    Binary(BinaryOp, Helper, Box<[Term; 2]>),
}

#[derive(Default)]
struct Plan {
    leaves: usize,
    /// The leaves that must be Numbers, with the variable that each is.
    checked: Vec<(usize, Option<Id>)>,
    stores_first: bool,
}

impl Plan {
    /// Returns the term, and its types once the checks have passed. None if no guard will do.
    fn add(&mut self, context: &Context, wrapped: &Expr, usage: Use) -> Option<(Term, Types)> {
        match unwrap(wrapped) {
            Expr::Unary(node) if matches!(node.op, UnaryOp::Minus | UnaryOp::Tilde) => {
                let is_needed = may_coerce_to_bigint(context.type_of(&node.arg));
                let helper = is_needed.then(|| RULES.unary[node.op.as_str()].any);
                let (operand, _) = self.add(context, &node.arg, usage)?;
                Some((Term::Unary(node.op, helper, operand.into()), NUMBER))
            }
            Expr::Bin(node)
                if is_tree_operator(node.op) && is_simple(context, &node.right, Helpers::Any) =>
            {
                let types = [&node.left, &node.right].map(|side| context.type_of(side));
                let uses = |left, is_checked| {
                    operand_uses(context, (node.op, usage), left, &node.right, is_checked)
                };
                let (left, a) = self.add(context, &node.left, uses(types[0], false)[0])?;
                let (right, b) = self.add(context, &node.right, uses(a, true)[1])?;
                let helper = binary_helper(context, node.op, types, Use::Value);
                let is_sum = node.op == BinaryOp::Add;
                let result = if is_sum { addition_result(a, b) & !BIGINT } else { NUMBER };
                Some((Term::Binary(node.op, helper, [left, right].into()), result))
            }
            node => {
                self.leaves += 1;
                Some((Term::Leaf(self.leaves - 1), self.add_leaf(context, node, usage)?))
            }
        }
    }

    fn add_leaf(&mut self, context: &Context, node: &Expr, usage: Use) -> Option<Types> {
        let (types, stability) = (context.type_of(node), context.stability(node));
        let variable = node.as_ident().map(|name| name.to_id());
        // Only a variable can be checked ahead of its turn.
        let is_stable = stability.is_stable(false);
        if is_stable && variable.is_some() && self.checked.iter().any(|(_, it)| *it == variable) {
            return Some(NUMBER);
        }
        if !may_be(types, NUMBER) {
            return None;
        }
        if usage == Use::Number || !may_coerce_to_bigint(types) {
            return is_simple(context, node, Helpers::None).then_some(types & !BIGINT);
        }
        self.stores_first |= self.leaves == 1 && !stability.is_repeatable();
        self.checked.push((self.leaves - 1, variable));
        (self.leaves == 1 || is_stable).then_some(NUMBER)
    }
}

fn lower_leaves(context: &mut Context, term: &Term, wrapped: &mut Expr, leaves: &mut Vec<Expr>) {
    match (term, unwrap_mut(wrapped)) {
        (Term::Unary(_, _, operand), Expr::Unary(node)) => {
            lower_leaves(context, operand, &mut node.arg, leaves)
        }
        (Term::Binary(_, _, operands), Expr::Bin(node)) => {
            lower_leaves(context, &operands[0], &mut node.left, leaves);
            lower_leaves(context, &operands[1], &mut node.right, leaves);
        }
        (_, node) => leaves.push(context.lowered(node, Use::Value)),
    }
}

fn print(context: &mut Context, term: &Term, leaves: &[Expr], with_helpers: bool) -> Expr {
    let mut inner = |term| print(context, term, leaves, with_helpers);
    match term {
        Term::Leaf(index) => leaves[*index].clone(),
        Term::Unary(operator, helper, operand) => match (inner(operand), helper) {
            (a, Some(helper)) if with_helpers => context.call_bigint_helper(helper, vec![a]),
            (a, _) => build::unary(*operator, a),
        },
        Term::Binary(operator, helper, operands) => {
            match (operands.each_ref().map(inner), helper) {
                (both, Some(helper)) if with_helpers => {
                    context.call_bigint_helper(helper, both.into())
                }
                ([a, b], _) => build::binary(*operator, a, b),
            }
        }
    }
}

fn is_long_chain(root: &Expr) -> bool {
    successors(root.as_bin(), |link| unwrap(&link.left).as_bin()).nth(MAX_CHAIN).is_some()
}

/// None where the operators need no guard, or each its own.
pub fn lower_tree(context: &mut Context, node: &mut Expr, usage: Use) -> Option<Expr> {
    let (frame, link) = (&context.frame, node.as_bin()?);
    if !frame.is_hot()
        || frame.has_met_bigint
        || context.exact_coercion
        || !is_tree_operator(link.op)
    {
        return None;
    }
    let types = [&link.left, &link.right].map(|side| context.type_of(side));
    binary_helper(context, link.op, types, usage).filter(|_| !is_long_chain(node))?;
    let mut plan = Plan::default();
    let (tree, _) = plan.add(context, node, usage)?;
    if matches!(tree, Term::Leaf(_)) || plan.checked.is_empty() {
        return None;
    }

    let mut leaves = Vec::new();
    lower_leaves(context, &tree, node, &mut leaves);
    let mut tested = Vec::new();
    for &(index, _) in &plan.checked {
        let leaf = &mut leaves[index];
        tested.push(if index == 0 && plan.stores_first {
            let code = replace(leaf, context.temporary(0));
            build::assign(leaf.clone(), code)
        } else {
            leaf.clone()
        });
    }
    let test = (tested.into_iter().map(|value| build::has_type(value, "number")))
        .reduce(|all, next| build::binary(BinaryOp::LogicalAnd, all, next))?;
    let [fast, slow] = [false, true].map(|helpers| print(context, &tree, &leaves, helpers));
    Some(build::conditional(test, fast, slow))
}
