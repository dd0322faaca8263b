//! Conversions of constants become literals.
//!
//! ```js
//! JSBI.BigInt("0x40")    0x40n
//! JSBI.BigInt(1.5)       BigInt(1.5), which still throws when it runs
//! ```

use crate::ast::build;
use crate::ast::inspect::{string_value, unwrap};
use crate::swc::ast::{BigInt, BigIntValue, Expr, Lit, UnaryExpr, UnaryOp};
use crate::swc::common::DUMMY_SP;

fn split_radix(text: &str) -> (u32, &str) {
    match text.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, text),
    }
}

fn are_digits(text: &str, radix: u32) -> bool {
    !text.is_empty() && text.chars().all(|digit| digit.is_digit(radix))
}

fn decimal(is_negative: bool, digits: &str) -> String {
    match digits.trim_start_matches('0') {
        "" => "0".into(),
        digits => format!("{}{digits}", if is_negative { "-" } else { "" }),
    }
}

/// The text, less its `n`, of the literal that equals `BigInt(argument)`. None for anything else,
/// so that a fraction or a malformed string still throws when it runs.
pub fn fold_constant(argument: &Expr) -> Option<String> {
    if let Some(text) = string_value(argument) {
        let magnitude = text.strip_prefix('-').unwrap_or(text);
        if are_digits(magnitude, 10) {
            return Some(decimal(text.starts_with('-'), magnitude));
        }
        let (radix, digits) = split_radix(text);
        return are_digits(digits, radix).then(|| text.into());
    }
    let (is_negated, number) = match unwrap(argument) {
        Expr::Unary(UnaryExpr { op: UnaryOp::Minus, arg, .. }) => (true, unwrap(arg)),
        other => (false, other),
    };
    let value = number.as_lit()?.as_num()?.value;
    // The double's exact value, which its shortest spelling need not be.
    (value.fract() == 0.0).then(|| decimal(is_negated, &format!("{value:.0}")))
}

/// The literal for a text that `fold_constant` gave.
pub fn literal(text: &str) -> Expr {
    if let Some(magnitude) = text.strip_prefix('-') {
        return build::unary(UnaryOp::Minus, literal(magnitude));
    }
    let (radix, digits) = split_radix(text);
    let value = BigIntValue::parse_bytes(digits.as_bytes(), radix).unwrap_or_default().into();
    Lit::BigInt(BigInt { span: DUMMY_SP, value, raw: Some(format!("{text}n").into()) }).into()
}
