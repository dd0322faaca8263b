//! Which helper a binary operator needs, given what its operands may be.
//!
//! ```js
//! a * b               MUL(a, b)
//! 2n * 3n             multiply(_2n, _3n)
//! a < b               typeof a === "number" && typeof b === "number" ? a < b : LT(a, b)
//! a * 2, a == null    unchanged
//! ```

use super::context::{Context, Stability, Use};
use super::guards::{GuardType, Operand, deserves_guard, guard, is_faulty_shift};
use super::number_use::throws_later;
use crate::ast::build;
use crate::infer::{
    BIGINT, NULLISH, NUMBER, OBJECT, OBJECTS, STRING, Types, may_be, may_be_bigint,
    may_coerce_to_bigint,
};
use crate::rules::{OperatorHelpers, RULES};
use crate::swc::ast::{BinaryOp, Expr, UnaryOp};

/// A left operand that is lowered already, with what was known about it before.
pub struct Left {
    pub code: Expr,
    pub types: Types,
    pub stability: Stability,
}

fn arithmetic_helper(
    context: &Context,
    operator: BinaryOp,
    helpers: &OperatorHelpers,
    [a, b]: [Types; 2],
) -> Option<&'static str> {
    if a == BIGINT && b == BIGINT {
        return Some(helpers.bigints);
    }
    let computes = may_coerce_to_bigint(a) && may_coerce_to_bigint(b);
    let concatenates = may_coerce_to_bigint(a | b)
        && may_be(if may_coerce_to_bigint(a) { b } else { a }, STRING | OBJECTS);
    let may_accept_bigint = (computes && operator != BinaryOp::ZeroFillRShift)
        || (concatenates && operator == BinaryOp::Add);
    // Otherwise a bigint must throw, and an emulated one does so by itself: `x * 2` can stay.
    (may_accept_bigint || (context.exact_coercion && may_be(a | b, OBJECT))).then_some(helpers.any)
}

/// The helper that replaces the operator, or for `!=` and `!==` its opposite.
pub fn binary_helper(
    context: &Context,
    operator: BinaryOp,
    [a, b]: [Types; 2],
    usage: Use,
) -> Option<&'static str> {
    if throws_later(operator, usage, [a, b]) {
        return None;
    }
    if let Some(helpers) = RULES.arithmetic.get(operator.as_str()) {
        return arithmetic_helper(context, operator, helpers, [a, b]);
    }
    match operator {
        BinaryOp::EqEqEq | BinaryOp::NotEqEq => may_be_bigint(a & b).then_some("SEQ"),
        _ if !may_coerce_to_bigint(a | b) => None,
        BinaryOp::EqEq | BinaryOp::NotEq => {
            let converts =
                may_be(a, !NULLISH) && may_be(b, !NULLISH) && may_be(a | b, !(OBJECTS | NULLISH));
            converts.then_some("EQ")
        }
        _ => RULES.relational.get(operator.as_str()).copied(),
    }
}

/// What the operands most likely are, as far as that makes the engine's own operator right.
fn guard_type(context: &Context, operator: BinaryOp, operands: &[Operand; 2]) -> GuardType {
    let mut all_types = operands.iter().map(|operand| operand.types);
    let proven = all_types.find(|&types| !may_coerce_to_bigint(types)).unwrap_or(0);
    match operator {
        _ if context.frame.has_met_bigint
            && deserves_guard(context, GuardType::BigInt, operands) =>
        {
            GuardType::BigInt
        }
        BinaryOp::EqEqEq => GuardType::Object,
        _ if may_be(proven, NUMBER) => GuardType::Number,
        _ if may_be(proven, STRING) => GuardType::String,
        BinaryOp::EqEq if !context.exact_coercion => GuardType::Object,
        _ => GuardType::Number,
    }
}

/// The operands that the guard has to look at.
fn operands_to_check(context: &Context, operator: BinaryOp, operands: &[Operand; 2]) -> [bool; 2] {
    let coercible = operands.each_ref().map(|operand| may_coerce_to_bigint(operand.types));
    let one_is_enough = operator == BinaryOp::EqEqEq
        || (!context.exact_coercion && RULES.arithmetic.contains_key(operator.as_str()));
    if !one_is_enough || coercible != [true, true] {
        return coercible;
    }
    // One is enough: a bigint on the other side then throws, or is unequal, as it should.
    cheapest_to_check(operands)
}

/// The same for native bigints. A proven bigint is native if any is.
pub fn bigints_to_check(operands: &[Operand; 2]) -> [bool; 2] {
    let unproven = operands.each_ref().map(|operand| operand.types != BIGINT);
    if unproven == [false, false] { cheapest_to_check(operands) } else { unproven }
}

/// The one whose assignment to a temporary fits into the check, if there is one.
fn cheapest_to_check(operands: &[Operand; 2]) -> [bool; 2] {
    [operands[1].repeatable, !operands[1].repeatable]
}

pub fn apply_binary(
    context: &mut Context,
    operator: BinaryOp,
    helper: &'static str,
    operands: [Operand; 2],
) -> Expr {
    if matches!(operator, BinaryOp::NotEq | BinaryOp::NotEqEq) {
        let opposite = if operator == BinaryOp::NotEq { BinaryOp::EqEq } else { BinaryOp::EqEqEq };
        return build::unary(UnaryOp::Bang, apply_binary(context, opposite, helper, operands));
    }
    context.frame.has_met_bigint |= operands.iter().any(|operand| operand.types == BIGINT);
    let kind = guard_type(context, operator, &operands);
    // A later pass may turn `**` into Math.pow, and the helper is no slower than that call.
    if operator == BinaryOp::Exp
        || !deserves_guard(context, kind, &operands)
        || is_faulty_shift(kind, operator, &operands[1])
    {
        return context.call_helper(helper, operands.map(|operand| operand.code).into());
    }
    if kind == GuardType::Object && operator == BinaryOp::EqEqEq && operands[0].is_global {
        // esbuild folds `||` and `&&` always, but a conditional only when it minifies.
        let [a, b] = operands.map(|operand| operand.code);
        let slow = context.call_helper(helper, vec![a.clone(), b.clone()]);
        let as_bigints =
            build::binary(BinaryOp::LogicalAnd, build::has_type(a.clone(), "object"), slow);
        return build::binary(BinaryOp::LogicalOr, build::binary(operator, a, b), as_bigints);
    }
    let checked = match kind {
        GuardType::BigInt => bigints_to_check(&operands),
        _ => operands_to_check(context, operator, &operands),
    };
    // Strings and objects get past a guard that other operands pass.
    let is_for_bigints = kind != GuardType::Object && operator != BinaryOp::Add;
    let slow = if is_for_bigints { context.header.helper(helper) } else { context.helper(helper) };
    guard(context, kind, operands, checked, |[a, b]| build::binary(operator, a, b), slow)
}

/// Lowers the right operand of `left`, and pairs the two.
pub fn pair_operands(
    context: &mut Context,
    left: Left,
    right: &mut Expr,
    usage: Use,
) -> [Operand; 2] {
    let known = Operand::before(context, right);
    let before = context.assignments;
    let code = context.holding(1, |context| context.lowered(right, usage));
    let repeatable = if known.repeatable {
        left.stability.is_repeatable()
    } else {
        left.stability.is_stable(context.assignments != before)
    };
    [
        Operand { code: left.code, types: left.types, repeatable, ..Operand::default() },
        Operand { code, ..known },
    ]
}
