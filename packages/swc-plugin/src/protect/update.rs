//! An update goes through a variable, whose `++` no later pass rewrites.
//!
//! ```js
//! super.x++    (() => { var _value = super.x, _result = _value++; super.x = _value; return _result; })()
//! ```

use super::place::{Place, split_place};
use crate::ast::build;
use crate::ast::inspect::unwrap;
use crate::names::TakenNames;
use crate::swc::ArrowBlock;
use crate::swc::ast::{ArrowExpr, Expr, Pat, UpdateExpr};

pub fn update_through_variable(node: &UpdateExpr, names: &mut TakenNames) -> Expr {
    let Place { target, params, args } = split_place(unwrap(&node.arg).clone(), names);
    let (value, result) = (names.fresh("value"), names.fresh("result"));
    let update = build::update(node.op, value.clone().into(), node.prefix);
    let mut body = build::returning(result.clone().into());
    body.stmts.splice(
        ..0,
        [
            build::variables(vec![(value.clone(), Some(target.clone())), (result, Some(update))]),
            build::statement(build::assign(target, value.into())),
        ],
    );
    let params = params.into_iter().map(Pat::from).collect();
    let arrow = ArrowExpr { params, body: ArrowBlock(body).into(), ..Default::default() };
    build::call(arrow.into(), args)
}
