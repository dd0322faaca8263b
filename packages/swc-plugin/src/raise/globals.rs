//! Leads the globals that raised code names past the file's own variables of the same name.
//!
//! ```js
//! (BigInt) => JSBI.BigInt(x)    (BigInt) => 0n.constructor(x)
//! ```

use super::constants::literal;
use super::context::Context;
use crate::ast::build;
use crate::names::DeclaredNames;
use crate::nodes::{NodeMut, rewrite_nodes};
use crate::swc::ast::{Expr, Ident, ModuleItem};

pub fn unshadow_globals(context: &Context, items: &mut Vec<ModuleItem>) {
    let settings = context.settings;
    let declared = DeclaredNames::beside(items, settings.unresolved, context.global_context);
    let reach = |Ident { sym, span, .. }: &Ident| {
        // Some engines have BigInt but no `globalThis`. Lowering, though, needs to see the name.
        let from_literal = !settings.features.bigint && declared.has(sym);
        match sym.as_str() {
            "BigInt" if from_literal => build::member(literal("0"), "constructor"),
            "Number" if from_literal => build::member(build::number(0.0), "constructor"),
            name => declared.global_reference(name, *span),
        }
    };
    rewrite_nodes(items, |node| {
        if let NodeMut::Expr(node) = node
            && let Expr::Ident(name) = node
            && name.ctxt == context.global_context
        {
            *node = reach(name);
        }
    });
}
