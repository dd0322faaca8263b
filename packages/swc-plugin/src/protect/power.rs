//! `**=`, and the function `_pow` that is written into the file.
//!
//! ```js
//! a.x **= b    a.x = _pow(a.x, b)
//! ```

use super::place::{Place, is_repeatable, split_place};
use crate::ast::build::{self, assign, binary, call, has_type, number, unary};
use crate::ast::place::MemberParts;
use crate::names::{DeclaredNames, TakenNames};
use crate::swc::ast::BinaryOp::*;
use crate::swc::ast::{
    BlockStmt, Expr, Ident, IfStmt, NewExpr, ReturnStmt, Stmt, ThrowStmt, UnaryOp, WhileStmt,
};
use crate::swc::common::DUMMY_SP;

/// No engine has bigints of more bits than this.
const MAX_BITS: f64 = (1 << 30) as f64;

/// `left **= right`, with each part evaluated once and in order.
pub fn assign_power(mut left: Expr, right: Expr, helper: &Ident, names: &mut TakenNames) -> Expr {
    let power = |base, exponent| call(helper.clone().into(), vec![base, exponent]);
    if MemberParts::list(&mut left).into_iter().flatten().all(|part| is_repeatable(part)) {
        return assign(left.clone(), power(left, right));
    }

    // ((object) => ((base) => (exponent) => object.x = pow(base, exponent))(object.x))(f())(right)
    let Place { target, params, args } = split_place(left, names);
    let (base, exponent) = (names.fresh("base"), names.fresh("exponent"));
    let store = assign(target.clone(), power(base.clone().into(), exponent.clone().into()));
    let write = build::arrow(vec![exponent], store);
    let read = build::arrow(params, call(build::arrow(vec![base], write), vec![target]));
    call(call(read, args), vec![right])
}

fn when(test: Expr, consequent: Stmt) -> Stmt {
    IfStmt { span: DUMMY_SP, test: test.into(), cons: consequent.into(), alt: None }.into()
}

fn giving(argument: Expr) -> Stmt {
    ReturnStmt { span: DUMMY_SP, arg: Some(argument.into()) }.into()
}

fn set(variable: Expr, value: Expr) -> Stmt {
    build::statement(assign(variable, value))
}

/// `base ** exponent` for any operands, in ES5 and without the runtime.
pub fn power_helper(name: Ident, declared: &DeclaredNames) -> Stmt {
    let variables = ["base", "exponent", "one", "result"].map(build::private_identifier);
    let [base, exponent, one, result] =
        variables.each_ref().map(|name| || Expr::from(name.clone()));
    let global = |name| declared.global_reference(name, DUMMY_SP);
    // Negation converts to a Number or a bigint.
    let numeric = |value| unary(UnaryOp::Minus, unary(UnaryOp::Minus, value));

    let square = || binary(Mul, base(), base());
    let is_too_big = binary(
        LogicalAnd,
        binary(Gt, exponent(), number(MAX_BITS)),
        binary(Gt, square(), number(1.0)),
    );
    let args = Some(vec![build::string("BigInt exponent is negative or too big").into()]);
    let range_error = NewExpr { callee: global("RangeError").into(), args, ..Default::default() };
    let stmts = vec![
        when(binary(BitAnd, exponent(), one()), set(result(), binary(Mul, result(), base()))),
        set(exponent(), binary(RShift, exponent(), one())),
        when(exponent(), set(base(), square())),
    ];
    let step = Stmt::from(BlockStmt { stmts, ..Default::default() });
    let mut body = build::returning(result());
    body.stmts.splice(
        ..0,
        [
            set(base(), numeric(base())),
            set(exponent(), numeric(exponent())),
            when(
                binary(LogicalOr, has_type(base(), "number"), has_type(exponent(), "number")),
                giving(call(build::member(global("Math"), "pow"), vec![base(), exponent()])),
            ),
            when(
                binary(LogicalOr, binary(Lt, exponent(), number(0.0)), is_too_big),
                ThrowStmt { span: DUMMY_SP, arg: range_error.into() }.into(),
            ),
            build::variables(vec![
                (variables[2].clone(), Some(call(global("BigInt"), vec![number(1.0)]))),
                (variables[3].clone(), Some(one())),
            ]),
            when(binary(EqEq, base(), number(2.0)), giving(binary(LShift, one(), exponent()))),
            WhileStmt { span: DUMMY_SP, test: exponent().into(), body: step.into() }.into(),
        ],
    );
    build::function(name, variables[..2].to_vec(), body)
}
