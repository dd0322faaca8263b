//! Splits an assignment target, so that it can be mentioned twice and still be evaluated once.

use crate::ast::place::MemberParts;
use crate::names::TakenNames;
use crate::swc::ast::{Expr, Ident, Lit};

/// An assignment target that can be mentioned twice, once `args` are passed for `params`.
pub struct Place {
    pub target: Expr,
    pub params: Vec<Ident>,
    pub args: Vec<Expr>,
}

/// Whether two reads in a row give the same value, with no other effect.
pub fn is_repeatable(node: &Expr) -> bool {
    matches!(node, Expr::Ident(_) | Expr::This(_) | Expr::Lit(Lit::Str(_) | Lit::Num(_)))
}

/// Parameters stand in for the parts. Unlike variables, they are safe in any position.
pub fn split_place(mut target: Expr, names: &mut TakenNames) -> Place {
    let (params, args) = ["object", "key"]
        .into_iter()
        .zip(MemberParts::list(&mut target))
        .filter_map(|(base, part)| Some((base, part?)))
        .map(|(base, part)| {
            let param = names.fresh(base);
            (param.clone(), std::mem::replace(part, param.into()))
        })
        .unzip();
    Place { target, params, args }
}
