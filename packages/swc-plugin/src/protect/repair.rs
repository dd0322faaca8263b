//! The option `repairPow`: finds the mentions of `Math.pow` that may stand for a `**` on bigints.
//!
//! ```js
//! Math.pow(a, b)           _pow(a, b)
//! var __pow = Math.pow     var __pow = _pow
//! ```

use crate::ast::inspect::{callee_of, unwrap};
use crate::ast::place::{Member, Place};
use crate::infer::{Analysis, may_coerce_to_bigint, without_guess};
use crate::nodes::{Node, for_each_node};
use crate::swc::ast::{Expr, ExprOrSpread, Program};

/// The expressions to replace by the helper.
pub fn find_powers(program: &Program, analysis: &Analysis) -> Vec<*const Expr> {
    // One `eval` in a bundle must not put all of it beyond repair.
    let is_pow_at = |place: Place| {
        analysis.global_path_of_place(place).as_deref().map(without_guess) == Some("Math.pow")
    };
    let is_pow = |node: &&Expr| Place::of(node).is_some_and(is_pow_at);
    let may_be_big =
        |it: &ExprOrSpread| it.spread.is_some() || may_coerce_to_bigint(analysis.type_of(&it.expr));
    // esbuild keeps the function in a variable, which other chunks import.
    let is_stored = |value: &&Expr| Member::of(value).is_some() && is_pow(value);
    let (mut found, mut is_patched) = (Vec::new(), false);
    let mut note =
        |node: Option<&Expr>| found.extend(node.map(|it| std::ptr::from_ref(unwrap(it))));
    for_each_node(program, |node| match node {
        Node::VarDecl(node) => {
            node.decls.iter().for_each(|it| note(it.init.as_deref().filter(is_stored)))
        }
        Node::Expr(Expr::Assign(node)) => {
            let target = node.left.as_simple().and_then(Place::of_target);
            is_patched |= target.is_some_and(|it| matches!(it, Place::Member(_)) && is_pow_at(it));
            note(Some(&*node.right).filter(is_stored));
        }
        Node::Expr(Expr::Call(call)) if call.args.len() == 2 => {
            note(callee_of(call).filter(is_pow).filter(|_| call.args.iter().all(may_be_big)))
        }
        _ => {}
    });
    // The helper calls `Math.pow`, so a file's own replacement for that would never end.
    if is_patched { Vec::new() } else { found }
}
