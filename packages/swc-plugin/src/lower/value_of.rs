//! An emulated bigint's `valueOf` is the trap that stops uncompiled arithmetic, so a use goes
//! round it.
//!
//! ```js
//! a.valueOf()        withValueOf(a).valueOf()
//! f(a.valueOf)       f(ownerOfValueOf(a).valueOf)
//! a?.b.valueOf()     ((_t0 = a) == null ? null : [withValueOf(_t0?.b)])?.[0].valueOf()
//! f?.().valueOf()    ((_t0 = null, _t1 = f?.(...(_t0 = [])), _t0) == null ? null : [withValueOf(_t1)])?.[0].valueOf()
//! ```

use std::mem::{replace, take};

use super::context::{Context, Use};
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

fn null() -> Expr {
    Lit::Null(Null { span: DUMMY_SP }).into()
}

fn array(element: Option<Expr>) -> Expr {
    let elems = element.into_iter().map(|element| Some(element.into())).collect();
    ArrayLit { span: DUMMY_SP, elems }.into()
}

/// Splits the chain. Returns what is null if it stops at its last `?.`, and the receiver otherwise.
/// A call would lose its `this`, so there an empty spread records that it ran.
fn split(context: &mut Context, chain: &mut Expr) -> Option<(Expr, Expr)> {
    match last_optional_link(chain)? {
        OptChainBase::Member(link) => {
            let base = replace(&mut *link.obj, context.temporary(0));
            Some((build::assign(context.temporary(0), base), take(chain)))
        }
        OptChainBase::Call(link) => {
            let (tested, result) = (context.temporary(0), context.temporary(1));
            let expr = build::assign(tested.clone(), array(None)).into();
            link.args.insert(0, ExprOrSpread { spread: Some(DUMMY_SP), expr });
            let reset = build::assign(tested.clone(), null());
            let steps = vec![reset, build::assign(result.clone(), take(chain)), tested];
            Some((build::sequence(steps), result))
        }
        _ => None,
    }
}

/// The receiver of `(test ? null : [receiver])?.[0]`, in code that was lowered before.
fn earlier_split(node: &mut Expr) -> Option<&mut Expr> {
    let member = node.as_mut_opt_chain().filter(|chain| chain.optional)?.base.as_mut_member()?;
    member.prop.as_computed()?.expr.as_lit()?.as_num().filter(|index| index.value == 0.0)?;
    let choice = unwrap_mut(&mut member.obj).as_mut_cond().filter(|it| it.cons.is_null())?;
    let receiver = choice.alt.as_mut_array()?.elems.first_mut()?.as_mut()?;
    receiver.spread.is_none().then_some(&mut *receiver.expr)
}

/// Lowers the object of the method, and passes it through the helper.
pub fn untrap_value_of(
    context: &mut Context,
    object: &mut Expr,
    helper: &'static str,
    continues_chain: bool,
) {
    let is_call = continues_chain && last_optional_link(object).is_some_and(|it| it.is_call());
    context.holding(is_call.into(), |context| context.lower(object, Use::Inspect));
    if let Some(receiver) = earlier_split(object).filter(|_| continues_chain) {
        return context.pass_through(helper, receiver);
    }
    let Some((tested, receiver)) = continues_chain.then(|| split(context, object)).flatten() else {
        return context.pass_through(helper, object);
    };
    let is_skipped = build::binary(BinaryOp::EqEq, tested, null());
    let boxed = array(Some(context.call_helper(helper, vec![receiver])));
    let first = MemberExpr {
        span: DUMMY_SP,
        obj: build::conditional(is_skipped, null(), boxed).into(),
        prop: ComputedPropName { span: DUMMY_SP, expr: build::number(0.0).into() }.into(),
    };
    let base = Box::new(OptChainBase::Member(first));
    *object = OptChainExpr { span: DUMMY_SP, optional: true, base }.into();
}
