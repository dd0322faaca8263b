//! Compares two expressions, to tell whether both branches of a guard compute the same.

use std::iter::zip;

use super::variables::is_same_variable;
use crate::ast::inspect::{callee_of, plain_argument};
use crate::swc::ast::{Expr, Lit, MemberProp};

/// Whether two expressions of the few kinds that lowering repeats are the same.
pub fn is_equivalent(a: &Expr, b: &Expr) -> bool {
    match (a, b) {
        (Expr::This(_), Expr::This(_)) => true,
        (Expr::Lit(a), Expr::Lit(b)) => match (a, b) {
            (Lit::Num(a), Lit::Num(b)) => a.value == b.value,
            (Lit::Str(a), Lit::Str(b)) => a.value == b.value,
            (Lit::Bool(a), Lit::Bool(b)) => a.value == b.value,
            (Lit::BigInt(a), Lit::BigInt(b)) => a.value == b.value,
            _ => a.is_null() && b.is_null(),
        },
        (Expr::Unary(a), Expr::Unary(b)) => a.op == b.op && is_equivalent(&a.arg, &b.arg),
        (Expr::Bin(a), Expr::Bin(b)) => {
            a.op == b.op && is_equivalent(&a.left, &b.left) && is_equivalent(&a.right, &b.right)
        }
        (Expr::Member(a), Expr::Member(b)) => {
            is_equivalent(&a.obj, &b.obj)
                && match (&a.prop, &b.prop) {
                    (MemberProp::Computed(a), MemberProp::Computed(b)) => {
                        is_equivalent(&a.expr, &b.expr)
                    }
                    (MemberProp::Ident(a), MemberProp::Ident(b)) => a.sym == b.sym,
                    (MemberProp::PrivateName(a), MemberProp::PrivateName(b)) => a.name == b.name,
                    _ => false,
                }
        }
        (Expr::Call(a), Expr::Call(b)) => {
            let are_equivalent = |a: Option<&Expr>, b: Option<&Expr>| {
                a.zip(b).is_some_and(|(a, b)| is_equivalent(a, b))
            };
            are_equivalent(callee_of(a), callee_of(b))
                && a.args.len() == b.args.len()
                && zip(&a.args, &b.args)
                    .all(|(a, b)| are_equivalent(plain_argument(a), plain_argument(b)))
        }
        _ => is_same_variable(a, b),
    }
}
