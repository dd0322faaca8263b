//! An inline check keeps the operator, with its own type feedback and no call.
//!
//! ```js
//! a + b      typeof a === "number" ? a + b : ADD(a, b)
//! a === b    typeof a === "object" ? SEQ(a, b) : a === b
//! ```
//!
//! A guard for "bigint" does the same for engines that have them.

use super::context::Context;
use super::literals::constant_bigint;
use crate::ast::build;
use crate::ast::inspect::unwrap;
use crate::infer::{BIGINT, NUMBER, OBJECTS, STRING, Types, may_be};
use crate::swc::ast::{BinaryOp, Expr};

/// A lowered operand, with what was known about it before.
#[derive(Default)]
pub struct Operand {
    pub code: Expr,
    pub types: Types,
    /// Whether `code` may be evaluated again, and late: after the operands to its right.
    pub repeatable: bool,
    /// Whether a bundler may replace it by a constant.
    pub is_global: bool,
    /// Whether it is a bigint constant, and no multiple of a digit's width.
    pub is_uneven_count: bool,
}

impl Operand {
    /// What is known of an expression that is yet to be lowered.
    pub fn before(context: &Context, node: &Expr) -> Self {
        Self {
            types: context.type_of(node),
            repeatable: context.stability(node).is_repeatable(),
            is_uneven_count: constant_bigint(context, unwrap(node))
                .and_then(|count| count.trailing_zeros())
                .is_some_and(|zeros| zeros < 32_u64.ilog2().into()),
            ..Self::default()
        }
    }
}

/// The operator is right for operands of that type, or for those that are not of type "object".
#[derive(Clone, Copy, PartialEq)]
pub enum GuardType {
    Number,
    String,
    BigInt,
    Object,
}

impl GuardType {
    /// What `typeof` is compared with, and the types that get the engine's own operator.
    fn parts(self) -> (&'static str, Types) {
        match self {
            Self::Number => ("number", NUMBER),
            Self::String => ("string", STRING),
            Self::BigInt => ("bigint", BIGINT),
            Self::Object => ("object", !(BIGINT | OBJECTS)),
        }
    }
}

pub fn deserves_guard(context: &Context, kind: GuardType, operands: &[Operand]) -> bool {
    // Where bigints are expected, only a loop repays the bytes.
    let frame = &context.frame;
    let pays = if frame.has_met_bigint { frame.loop_depth > 0 } else { frame.is_hot() };
    let may_be_folded = kind != GuardType::BigInt && operands[0].is_global;
    (pays || may_be_folded) && operands.iter().all(|operand| may_be(operand.types, kind.parts().1))
}

/// V8 before 8.7 can shift a negative bigint wrongly by whole digits. The helper mends that.
pub fn is_faulty_shift(kind: GuardType, operator: BinaryOp, count: &Operand) -> bool {
    kind == GuardType::BigInt && operator == BinaryOp::RShift && !count.is_uneven_count
}

/// Chooses between `fast` and the helper `slow` by whether the `checked` operands have the type.
/// Operands that are not repeatable go through temporaries, in order.
pub fn guard<const COUNT: usize>(
    context: &mut Context,
    kind: GuardType,
    operands: [Operand; COUNT],
    checked: [bool; COUNT],
    fast: impl FnOnce([Expr; COUNT]) -> Expr,
    slow: Expr,
) -> Expr {
    // The last assignment can sit inside the first check, which always runs.
    let last_captured = operands.iter().rposition(|operand| !operand.repeatable);
    let inlined = last_captured.filter(|&index| checked[index]);

    let mut steps = Vec::new();
    let values = operands.map(|operand| {
        if operand.repeatable {
            return operand.code;
        }
        let temporary = context.temporary(steps.len());
        steps.push(build::assign(temporary.clone(), operand.code));
        temporary
    });
    let others = (0..COUNT).filter(|&index| checked[index] && Some(index) != inlined);
    let joiner = if kind == GuardType::Object { BinaryOp::LogicalOr } else { BinaryOp::LogicalAnd };
    let test = inlined
        .and_then(|_| steps.pop())
        .into_iter()
        .chain(others.map(|index| values[index].clone()))
        .map(|value| build::has_type(value, kind.parts().0))
        .reduce(|all, next| build::binary(joiner, all, next))
        .unwrap_or_else(|| build::boolean(true));

    let slow = build::call(slow, values.to_vec());
    steps.push(match kind {
        GuardType::Object => build::conditional(test, slow, fast(values)),
        _ => build::conditional(test, fast(values), slow),
    });
    build::sequence(steps)
}
