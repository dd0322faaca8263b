//! An emulated bigint's `valueOf` is the trap that stops uncompiled arithmetic, so a call goes
//! round it.
//!
//! ```js
//! a.valueOf()       withValueOf(a).valueOf()
//! a?.b.valueOf()    ((_t0 = a) == null ? null : [withValueOf(_t0?.b)])?.[0].valueOf()
//! ```

use std::mem::{replace, take};

use super::context::Context;
use crate::ast::build;
use crate::ast::inspect::unwrap_mut;
use crate::swc::ast::*;
use crate::swc::common::DUMMY_SP;

/// The last `?.` of a chain, which decides whether the rest runs.
fn last_optional_link(wrapped: &mut Expr) -> Option<&mut OptChainBase> {
    let chain = unwrap_mut(wrapped).as_mut_opt_chain()?;
    if chain.optional {
        return Some(&mut chain.base);
    }
    match &mut *chain.base {
        OptChainBase::Member(node) => last_optional_link(&mut node.obj),
        OptChainBase::Call(node) => last_optional_link(&mut node.callee),
        _ => None,
    }
}

/// `object` is the receiver, which has been lowered.
pub fn untrap_value_of(context: &mut Context, object: &mut Expr, continues_chain: bool) {
    let base = match last_optional_link(object).filter(|_| continues_chain) {
        Some(OptChainBase::Member(link)) => replace(&mut *link.obj, context.temporary(0)),
        // Splitting the chain at `a.b?.()` would lose the receiver. The trap throws, and says why.
        Some(_) => return,
        None => return context.pass_through("withValueOf", object),
    };
    context.pass_through("withValueOf", object);
    let null = || Expr::from(Lit::Null(Null { span: DUMMY_SP }));
    let is_skipped =
        build::binary(BinaryOp::EqEq, build::assign(context.temporary(0), base), null());
    let boxed = ArrayLit { span: DUMMY_SP, elems: vec![Some(take(object).into())] };
    let first = MemberExpr {
        span: DUMMY_SP,
        obj: build::conditional(is_skipped, null(), boxed.into()).into(),
        prop: ComputedPropName { span: DUMMY_SP, expr: build::number(0.0).into() }.into(),
    };
    let base = Box::new(OptChainBase::Member(first));
    *object = OptChainExpr { span: DUMMY_SP, optional: true, base }.into();
}
