//! An operator's result, cut to a fixed width.
//!
//! ```js
//! BigInt.asUintN(64, a * b)    MUL_UINTN(64, a, b)
//! ```
//!
//! V8 keeps 64-bit arithmetic in registers only where it sees the built-in called. So in a loop:
//!
//! ```js
//! BigInt.asIntN(64, x << 1n)   typeof (_t0 = …) === "bigint" ? _BigInt.asIntN(64, _t0) : asIntN(64, _t0)
//! ```

use std::mem::take;

use super::binary::{Left, bigints_to_check, pair_operands};
use super::context::{Context, Use};
use super::fusion::bigint_operator;
use super::guards::{GuardType, Operand, guard};
use crate::ast::build;
use crate::ast::inspect::{is_safe_integer, unwrap_mut};
use crate::rules::RULES;
use crate::swc::ast::{BinExpr, Expr, ExprOrSpread, Lit};

const REGISTER_BITS: f64 = 64.0;

fn lower_pair(context: &mut Context, node: &mut BinExpr) -> [Operand; 2] {
    let (types, stability) = (context.type_of(&node.left), context.stability(&node.left));
    let code = context.lowered(&mut node.left, Use::Value);
    pair_operands(context, Left { code, types, stability }, &mut node.right, Use::Value)
}

/// None for any other call. `method` is the helper that replaces the call.
pub fn lower_wrapped_operation(
    context: &mut Context,
    method: &'static str,
    args: &mut [ExprOrSpread],
) -> Option<Expr> {
    let (
        "asIntN" | "asUintN",
        [ExprOrSpread { spread: None, expr: bits }, ExprOrSpread { spread: None, expr: value }],
    ) = (method, args)
    else {
        return None;
    };
    let operator = bigint_operator(context, value)?;
    let Expr::Lit(Lit::Num(width)) = bits.unwrap_parens() else { return None };
    if !is_safe_integer(width.value) {
        return None;
    }
    let fused = RULES.fused_as_uint_n.get(operator.as_str()).filter(|_| method == "asUintN");
    if context.frame.loop_depth == 0 || !context.frame.is_hot() || width.value > REGISTER_BITS {
        let (helper, node) = (fused?, unwrap_mut(value).as_mut_bin()?);
        let [a, b] = [&mut node.left, &mut node.right].map(|it| context.lowered(it, Use::Value));
        return Some(context.call_helper(helper, vec![take(bits), a, b]));
    }

    context.frame.has_met_bigint = true;
    let bits = Operand { code: take(bits), repeatable: true, ..Operand::default() };
    let native = build::member(context.helper("BigInt"), method);
    let slow = context.helper(fused.unwrap_or(&method));
    if fused.is_none() {
        let result = Operand { code: context.lowered(value, Use::Value), ..Operand::default() };
        let fast = |values: [Expr; 2]| build::call(native, values.into());
        return Some(guard(context, GuardType::BigInt, [bits, result], [false, true], fast, slow));
    }
    let pair = lower_pair(context, unwrap_mut(value).as_mut_bin()?);
    let ([checks_a, checks_b], [a, b]) = (bigints_to_check(&pair), pair);
    let fast =
        |[bits, a, b]: [Expr; 3]| build::call(native, vec![bits, build::binary(operator, a, b)]);
    Some(guard(context, GuardType::BigInt, [bits, a, b], [false, checks_a, checks_b], fast, slow))
}
