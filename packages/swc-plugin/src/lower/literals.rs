//! Constants, which are built once for the file.
//!
//! ```js
//! [5n, -5n, BigInt("5")]    [_5n, _minus5n, _5n]
//! { 0x10n: a }              { "16": a }
//! ```
//!
//! Arithmetic on constants, such as `2n ** 64n`, is not folded.

use num_bigint::BigInt;

use super::context::Context;
use crate::ast::build;
use crate::ast::inspect::{callee_of, is_safe_integer, sole_argument, string_value, unwrap};
use crate::swc::ast::{BinaryOp, CallExpr, Expr, Lit, PropName, UnaryOp};

/// Reads `-?\d+` and `0x[\da-fA-F]+`.
fn plain_integer(text: &str) -> Option<BigInt> {
    let (digits, radix) = text.strip_prefix("0x").map_or((text, 10), |digits| (digits, 16));
    let unsigned = digits.strip_prefix('-').filter(|_| radix == 10).unwrap_or(digits);
    let is_plain = unsigned.chars().all(|digit| digit.is_digit(radix));
    is_plain.then(|| BigInt::parse_bytes(digits.as_bytes(), radix))?
}

/// The literal that the expression is or negates, and whether it negates it.
fn signed_literal(node: &Expr) -> Option<(&Lit, bool)> {
    match node {
        Expr::Unary(node) if node.op == UnaryOp::Minus => Some((unwrap(&node.arg).as_lit()?, true)),
        _ => Some((node.as_lit()?, false)),
    }
}

fn constant_call(context: &Context, node: &CallExpr) -> Option<BigInt> {
    let argument = unwrap(sole_argument(node)?);
    if context.analysis.global_path(callee_of(node)?)? != "BigInt" {
        return None;
    }
    if let Some(text) = string_value(argument) {
        return plain_integer(text);
    }
    let (Lit::Num(number), negated) = signed_literal(argument)? else { return None };
    let value = if negated { -number.value } else { number.value };
    is_safe_integer(value).then(|| BigInt::from(value as i64))
}

/// The value of `5n`, `-5n`, `BigInt(5)` or `BigInt("5")`.
pub fn constant_bigint(context: &Context, node: &Expr) -> Option<BigInt> {
    if let Expr::Call(call) = node {
        return constant_call(context, call);
    }
    let (Lit::BigInt(literal), negated) = signed_literal(node)? else { return None };
    Some(if negated { -&*literal.value } else { (*literal.value).clone() })
}

pub fn lower_constant(context: &mut Context, value: &BigInt) -> Expr {
    let constant = context.header.constant(value);
    if context.hoisted.is_none() {
        return constant;
    }
    build::binary(BinaryOp::LogicalOr, constant, context.header.build_constant(value))
}

/// `{ 0x10n: x }` defines the property "16".
pub fn lower_literal_key(context: &Context, key: &mut PropName) {
    if context.settings.features.bigint
        && let PropName::BigInt(literal) = key
    {
        *key = PropName::Str(crate::literals::decimal(literal));
    }
}
