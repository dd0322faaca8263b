//! Specifiers that a bundler reads without running them keep their shape.
//!
//! ```js
//! require("./" + name + __LEVEL__)    require("./" + stringOperand(name) + __LEVEL__)
//! ```

use super::calls::{Call, CallKind};
use super::concatenation::lower_string_operand;
use super::context::{Context, Use};
use crate::ast::inspect::{plain_argument, unwrap, unwrap_mut};
use crate::ast::place::Place;
use crate::infer::STRING;
use crate::rules::RULES;
use crate::swc::ast::{Expr, MetaPropExpr, MetaPropKind};

/// A name or a path as it is written. Bundlers also read a `require` that the file declares.
pub fn written_path(wrapped: &Expr) -> Option<String> {
    match unwrap(wrapped) {
        Expr::MetaProp(MetaPropExpr { kind: MetaPropKind::ImportMeta, .. }) => {
            Some("import.meta".into())
        }
        node => written_path_of_place(Place::of(node)?),
    }
}

pub fn written_path_of_place(place: Place) -> Option<String> {
    match place {
        Place::Name(name) => Some(name.sym.as_str().into()),
        Place::Member(member) => Some(format!(
            "{}.{}",
            written_path(member.object?)?,
            member.name.unwrap_or("undefined")
        )),
    }
}

fn lower_part(context: &mut Context, node: &mut Expr) {
    if context.type_of(node) == STRING {
        lower_specifier(context, node);
    } else if context.is_global(node) {
        context.lower(node, Use::Value);
    } else {
        lower_string_operand(context, node);
    }
}

pub fn lower_specifier(context: &mut Context, wrapped: &mut Expr) {
    let is_string = context.type_of(wrapped) == STRING;
    match unwrap_mut(wrapped) {
        Expr::Tpl(node) => node.exprs.iter_mut().for_each(|part| context.lower(part, Use::Value)),
        Expr::Cond(node) => {
            context.lower(&mut node.test, Use::Test);
            lower_specifier(context, &mut node.cons);
            lower_specifier(context, &mut node.alt);
        }
        Expr::Bin(node) if is_string && !node.op.may_short_circuit() => {
            lower_part(context, &mut node.left);
            lower_part(context, &mut node.right);
        }
        node => context.lower(node, Use::Value),
    }
}

/// Whether the call loads a module by a specifier that is put together.
pub fn is_load(call: &Call) -> bool {
    let is_composed = |first: &Expr| match unwrap(first) {
        Expr::Bin(node) => !node.op.may_short_circuit(),
        node => node.is_tpl() || node.is_cond(),
    };
    let callee = || match call.kind {
        CallKind::Import => Some("import".into()),
        _ => written_path(call.callee.as_deref()?),
    };
    call.args.first().and_then(plain_argument).is_some_and(is_composed)
        && callee().is_some_and(|callee| RULES.loaders.contains(&*callee))
}
