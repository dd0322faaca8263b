//! Compound assignments and updates, which lowering split.
//!
//! ```js
//! (_t0 = f()).x = ADD(_t0.x, y)    f().x += y
//! ```

use std::mem::take;

use super::context::Context;
use super::equivalence::is_equivalent;
use super::forms::Form;
use super::variables::is_same_variable;
use crate::ast::build;
use crate::ast::place::{MemberParts, target_expression};
use crate::rules::RULES;
use crate::swc::ast::*;

/// Whether two property accesses differ at most in the parts that are evaluated.
fn is_same_access(a: &Expr, b: &Expr) -> bool {
    match (a, b) {
        (Expr::Member(a), Expr::Member(b)) => match (&a.prop, &b.prop) {
            (MemberProp::Ident(a), MemberProp::Ident(b)) => a.sym == b.sym,
            (MemberProp::PrivateName(a), MemberProp::PrivateName(b)) => a.name == b.name,
            (a, b) => a.is_computed() && b.is_computed(),
        },
        (Expr::SuperProp(a), Expr::SuperProp(b)) => {
            a.prop.as_ident().map(|name| &name.sym) == b.prop.as_ident().map(|name| &name.sym)
        }
        _ => false,
    }
}

/// The target as written, if `first` and `again` are two mentions of one place.
fn restore_place(context: &mut Context, first: &AssignTarget, again: &Expr) -> Option<Expr> {
    let first = target_expression(first)?;
    if is_same_variable(&first, again) {
        return Some(first);
    }
    if !is_same_access(&first, again) {
        return None;
    }
    let (mut place, mut again) = (first.clone(), again.clone());
    let (parts, later_parts) = (MemberParts::list(&mut place), MemberParts::list(&mut again));
    let is_repeated = |(part, later): (&&mut Expr, &&mut Expr)| {
        context.stored_value(part, later).is_some()
            || (is_equivalent(part, later) && context.is_stable(part, &first))
    };
    if !parts.iter().flatten().zip(later_parts.iter().flatten()).all(is_repeated) {
        return None;
    }
    for part in parts.into_iter().flatten().filter(|part| part.is_assign()) {
        *part = context.absorb(part);
    }
    Some(place)
}

pub fn restore_assignment(
    context: &mut Context,
    node: &mut AssignExpr,
    was_lowered: bool,
) -> Option<Expr> {
    if node.op != AssignOp::Assign {
        return None;
    }
    if let Some((Form::Update(op), operand)) = context.stand_in_call(&node.right) {
        return Some(build::update(op, restore_place(context, &node.left, operand)?, true));
    }
    // A long chain is cut into steps such as `_t = _t + x`, which are joined again as they are.
    if node.left.as_ident().is_some_and(|name| context.temporaries.contains(&name.to_id())) {
        return None;
    }
    let is_arithmetic = |right: &&mut BinExpr| RULES.arithmetic.contains_key(right.op.as_str());
    let right = node.right.as_mut_bin().filter(|right| was_lowered && is_arithmetic(right))?;
    let op = format!("{}=", right.op.as_str()).parse().ok()?;
    let place = restore_place(context, &node.left, &right.left)?;
    Some(build::compound(op, place, take(&mut right.right)))
}

fn postfix(context: &mut Context, write: &Expr, result: &Expr) -> Option<Expr> {
    let write = write.as_assign().filter(|write| write.op == AssignOp::Assign)?;
    let (Form::Update(op), store) = context.stand_in_call(&write.right)? else { return None };
    let stored = context.stored_value(store, result)?;
    let (Form::Numeric, again) = context.stand_in_call(stored)? else { return None };
    let place = restore_place(context, &write.left, again)?;
    context.absorbed.extend(result.as_ident().map(Ident::to_id));
    Some(build::update(op, place, false))
}

/// `(x = _INC(_t = _toNumeric(x)), _t)` at the end of a comma expression.
pub fn restore_postfix(context: &mut Context, parts: &mut Vec<Expr>) {
    if let [.., write, result] = &parts[..]
        && let Some(update) = postfix(context, write, result)
    {
        parts.truncate(parts.len() - 2);
        parts.push(update);
    }
}
