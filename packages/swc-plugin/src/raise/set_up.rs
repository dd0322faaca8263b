//! Removes the calls of installers, which mend built-ins for emulated values.
//!
//! ```js
//! installCollections(); new Map()    new Map()
//! ```

use super::context::Context;
use super::forms::Library;
use super::modules::required_module;
use super::statements::filter_statements;
use crate::ast::inspect::callee_of;
use crate::swc::ast::*;
use crate::swc::common::Spanned;
use crate::targets::NONE_MISSING;

fn is_set_up_call(context: &Context, node: &CallExpr) -> bool {
    let resolver = context.resolver;
    if resolver.classifier.classify(required_module(node)) == Some(Library::Runtime) {
        return true;
    }
    // Lowering puts back the calls that it wrote, but not one that the program makes itself.
    let callee = callee_of(node).and_then(Expr::as_ident);
    let was_generated = callee.is_some_and(|callee| callee.sym.starts_with("_install"));
    resolver.called_helper(node).is_some_and(|name| name.starts_with("install"))
        && (was_generated || context.settings.features == NONE_MISSING)
}

fn is_set_up(context: &mut Context, node: &Expr) -> bool {
    match node {
        Expr::Seq(sequence) => sequence.exprs.iter().all(|part| is_set_up(context, part)),
        // `_installed || _installDataView()`
        Expr::Bin(BinExpr { op: BinaryOp::LogicalOr, left, right, .. }) => {
            let flag = left.as_ident().filter(|_| is_set_up(context, right));
            context.flags.extend(flag.map(Ident::to_id));
            flag.is_some()
        }
        Expr::Call(call) => is_set_up_call(context, call),
        _ => false,
    }
}

pub fn drop_set_up_statements<Statement: Spanned>(
    context: &mut Context,
    statements: &mut Vec<Statement>,
    as_expression: fn(&Statement) -> Option<&ExprStmt>,
) {
    if context.resolver.sees_runtime {
        filter_statements(context.settings.host, statements, |statement| {
            !as_expression(statement).is_some_and(|statement| is_set_up(context, &statement.expr))
        });
    }
}

/// Drops set-up that a minifier has joined to other code, where the value is still needed.
pub fn drop_set_up_operands(context: &mut Context, node: &mut Expr) {
    if let Expr::Seq(SeqExpr { exprs, .. }) = node {
        let last = exprs.pop();
        exprs.retain(|part| !is_set_up(context, part));
        exprs.extend(last);
    }
}

/// Likewise, where the statement drops the value.
pub fn drop_set_up(context: &mut Context, node: &mut Stmt) {
    if let Stmt::Expr(statement) = node
        && !is_set_up(context, &statement.expr)
        && let Expr::Seq(sequence) = &mut *statement.expr
    {
        sequence.exprs.retain(|part| !is_set_up(context, part));
    } else if let Stmt::For(ForStmt { init, .. }) = node {
        init.take_if(|init| init.as_expr().is_some_and(|init| is_set_up(context, init)));
    }
}
