//! Sends each node to the module that lowers it. Only templates are rewritten here.
//!
//! ```js
//! `${x}`    `${concatenable(x)}`
//! ```

use std::mem::replace;

use super::assignment::{lower_assignment, lower_update};
use super::calls::{Call, lower_call, lower_member};
use super::chains::lower_chain;
use super::commonjs_exports::lower_export_form;
use super::constructors::lower_returned;
use super::context::{Context, Use};
use super::generated_code::lower_generated_code;
use super::globals::lower_global;
use super::literals::{constant_bigint, lower_constant};
use super::number_use::is_number_call;
use super::patterns::lower_target;
use super::specifiers::{is_load, lower_specifier};
use super::unary::lower_unary;
use super::{early, functions, members, statements};
use crate::ast::build;
use crate::ast::inspect::unwrap_mut;
use crate::ast::place::Place;
use crate::swc::ast::*;
use crate::swc::visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

pub fn walk(context: &mut Context, wrapped: &mut Expr, usage: Use) {
    let node = unwrap_mut(wrapped);
    if node.is_bin() {
        return lower_chain(context, node, usage);
    }
    let test = context.pending_test(node, usage);
    let lowered = lower_expression(context, node, usage);
    context.finish(node, lowered, test);
}

/// The node's replacement, or None if it stays. Most functions that lower a node do likewise.
fn lower_expression(context: &mut Context, node: &mut Expr, usage: Use) -> Option<Expr> {
    if context.settings.features.bigint
        && let Some(value) = constant_bigint(context, node)
    {
        return Some(lower_constant(context, &value));
    }
    // A truthy value is passed on by `||`.
    let value_use = if usage.is_tested() { Use::Value } else { usage };
    if lower_generated_code(context, node, value_use) || lower_export_form(context, node) {
        return None;
    }
    if let Some(call) = Call::of(node) {
        return if is_load(&call) {
            lower_call_with(context, node, lower_specifier)
        } else if is_number_call(context, &call) {
            lower_call_with(context, node, |context, first| context.lower(first, Use::Number))
        } else {
            lower_call(context, call)
        };
    }
    match node {
        Expr::Ident(name) => lower_global(context, Place::Name(name), value_use),
        Expr::Member(_) | Expr::SuperProp(_) | Expr::OptChain(_) => {
            lower_member(context, node, value_use, None)
        }
        Expr::Unary(node) => lower_unary(context, node, usage),
        Expr::Assign(node) => lower_assignment(context, node),
        Expr::Update(node) => lower_update(context, node, usage),
        _ => {
            lower_in_place(context, node, if usage == Use::Effect { usage } else { Use::Value });
            None
        }
    }
}

/// Lowers a call whose first argument has a rule of its own.
fn lower_call_with(
    context: &mut Context,
    node: &mut Expr,
    lower_first: fn(&mut Context, &mut Expr),
) -> Option<Expr> {
    let call = Call::of(node)?;
    lower_first(context, &mut call.args[0].expr);
    let first = replace(&mut *call.args[0].expr, build::number(0.0));
    let lowered = lower_call(context, call);
    *Call::of(node)?.args[0].expr = first;
    lowered
}

/// Nodes that stay what they are, while their parts may change.
fn lower_in_place(context: &mut Context, node: &mut Expr, usage: Use) {
    match node {
        Expr::Cond(node) => {
            context.lower(&mut node.test, Use::Test);
            context.lower(&mut node.cons, usage);
            context.lower(&mut node.alt, usage);
        }
        Expr::Seq(node) => {
            let Some((last, others)) = node.exprs.split_last_mut() else { return };
            others.iter_mut().for_each(|part| context.lower(part, Use::Effect));
            context.lower(last, usage);
        }
        // A later pass in loose mode turns the template into `+`, which an emulated value refuses.
        Expr::Tpl(node) if !context.has_macros => {
            for part in &mut node.exprs {
                context.lower_through("concatenable", part, Use::Value);
            }
        }
        Expr::Object(node) => members::lower_object(context, node),
        Expr::Arrow(node) => early::lower_any_arrow(context, node),
        Expr::Yield(_) | Expr::Await(_) => {
            context.assignments += 1;
            node.visit_mut_children_with(context);
        }
        _ => node.visit_mut_children_with(context),
    }
}

/// Whatever has no method here has its children lowered as values.
impl VisitMut for Context<'_> {
    noop_visit_mut_type!();

    fn visit_mut_expr(&mut self, node: &mut Expr) {
        self.lower(node, Use::Value);
    }

    fn visit_mut_stmt(&mut self, statement: &mut Stmt) {
        match statement {
            Stmt::Expr(node) => self.lower(&mut node.expr, Use::Effect),
            // Under `with`, even a temporary is looked up in the object first.
            Stmt::With(_) | Stmt::Throw(_) => self.cold(|it| statement.visit_mut_children_with(it)),
            Stmt::Return(ReturnStmt { arg: Some(value), .. }) => lower_returned(self, value),
            Stmt::If(node) => statements::lower_if(self, node),
            Stmt::While(WhileStmt { test, body, .. })
            | Stmt::DoWhile(DoWhileStmt { test, body, .. }) => {
                statements::lower_while(self, test, body)
            }
            Stmt::For(node) => statements::lower_for(self, node),
            Stmt::ForIn(node) => statements::lower_for_in(self, node),
            Stmt::ForOf(node) => statements::lower_for_of(self, node),
            Stmt::Switch(node) => statements::lower_switch(self, node),
            _ => statement.visit_mut_children_with(self),
        }
    }

    fn visit_mut_decl(&mut self, declaration: &mut Decl) {
        let is_type_only = match declaration {
            Decl::Var(node) => node.declare,
            Decl::Class(node) => node.declare,
            Decl::TsEnum(node) => node.declare,
            Decl::TsModule(node) => node.declare,
            _ => false,
        };
        if !is_type_only {
            declaration.visit_mut_children_with(self);
        }
    }

    fn visit_mut_var_declarator(&mut self, node: &mut VarDeclarator) {
        statements::lower_declarator(self, node);
    }

    fn visit_mut_pat(&mut self, node: &mut Pat) {
        lower_target(self, node);
    }

    fn visit_mut_function(&mut self, node: &mut Function) {
        early::lower_any_function(self, node);
    }

    /// A compiler of JSX may evaluate the parts of an expression at different times.
    fn visit_mut_jsx_expr_container(&mut self, node: &mut JSXExprContainer) {
        self.unshared(|context| node.visit_mut_children_with(context));
    }

    fn visit_mut_class(&mut self, node: &mut Class) {
        members::lower_class(self, node);
    }

    fn visit_mut_ts_module_block(&mut self, node: &mut TsModuleBlock) {
        functions::lower_body(self, &mut node.body);
    }

    fn visit_mut_ts_enum_member(&mut self, node: &mut TsEnumMember) {
        node.init.iter_mut().for_each(|value| functions::lower_enum_initialiser(self, value));
    }

    fn visit_mut_import_decl(&mut self, _: &mut ImportDecl) {}

    fn visit_mut_export_all(&mut self, _: &mut ExportAll) {}

    fn visit_mut_named_export(&mut self, _: &mut NamedExport) {}
}
