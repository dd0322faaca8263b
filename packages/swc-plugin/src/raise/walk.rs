//! Sends each use of a library to the module that replaces it by native syntax, or by a stand-in.

use super::constants::literal;
use super::context::Context;
use super::forms::Library;
use super::modules::{imported_module, required_module};
use super::resolve::Value;
use super::set_up::{drop_set_up, drop_set_up_operands, drop_set_up_statements};
use super::stand_in::loaded_jsbi;
use super::tidy::{shape_of, tidy, tidy_statement};
use super::zero_checks::{drop_zero_check, restore_checked_and};
use crate::ast::build;
use crate::ast::inspect::callee_of;
use crate::swc::ast::*;
use crate::swc::common::comments::Comment;
use crate::swc::common::{Span, Spanned};
use crate::swc::visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

fn is_pure_annotation(comment: &Comment) -> bool {
    matches!(comment.text.trim(), "#__PURE__" | "@__PURE__")
}

impl Context<'_> {
    /// Gives a replacement the place and the comments of the original. A pure annotation belonged
    /// to a call, and bundlers warn about it anywhere else.
    fn in_place_of(&self, original: Span, mut replacement: Expr) -> Expr {
        if replacement.span().is_dummy() {
            replacement.set_span(original);
        }
        if let Some(comments) = self.settings.host.comments
            && let Some(mut own) = comments.take_leading(original.lo)
        {
            own.retain(|comment| !is_pure_annotation(comment));
            comments.add_leading_comments(replacement.span_lo(), own);
        }
        replacement
    }

    fn raise_value(&mut self, node: &Expr) -> Option<Expr> {
        match self.resolver.resolve(node)? {
            Value::Constant(digits) => Some(literal(&digits)),
            Value::Member(library, name) => {
                Some(self.stand_in(&name, *library.forms().get(name.as_str())?))
            }
            Value::Library(_) => None,
        }
    }

    fn raise_call(&mut self, node: &mut CallExpr) -> Option<Expr> {
        let is_jsbi =
            |specifier| self.resolver.classifier.classify(specifier) == Some(Library::Jsbi);
        if is_jsbi(imported_module(node)) {
            return Some(loaded_jsbi(self));
        }
        if is_jsbi(required_module(node)) {
            return Some(self.jsbi.clone().into());
        }
        let Value::Member(library, name) = self.resolver.resolve(callee_of(node)?)? else {
            return None;
        };
        let form = library.forms().get(name.as_str()).filter(|form| form.can_inline(&node.args))?;
        node.args.visit_mut_with(self);
        Some(form.apply(self, std::mem::take(&mut node.args)))
    }

    fn raise_instanceof(&mut self, node: &mut BinExpr) -> Option<Expr> {
        let Value::Library(Library::Jsbi) = self.resolver.resolve(&node.right)? else {
            return None;
        };
        node.left.visit_mut_with(self);
        Some(build::has_type(std::mem::take(&mut node.left), "bigint"))
    }

    fn raise_node(&mut self, node: &mut Expr) -> Option<Expr> {
        match node {
            Expr::Ident(_) | Expr::Member(_) | Expr::Seq(_) => self.raise_value(node),
            Expr::Call(call) => self.raise_call(call),
            Expr::Bin(test) if test.op == BinaryOp::InstanceOf => self.raise_instanceof(test),
            Expr::Bin(BinExpr { op: BinaryOp::LogicalAnd | BinaryOp::LogicalOr, .. })
            | Expr::Cond(_) => self.raise_value(node).or_else(|| self.raise_zero_check(node)),
            _ => None,
        }
    }

    fn raise_zero_check(&mut self, node: &mut Expr) -> Option<Expr> {
        let mut rest = match node {
            Expr::Cond(node) => restore_checked_and(self, node),
            _ => drop_zero_check(self, node.as_mut_bin()?),
        }?;
        rest.visit_mut_with(self);
        Some(rest)
    }

    fn walk_children(&mut self, node: &mut Expr) -> Option<Expr> {
        if !self.resolver.sees_runtime {
            node.visit_mut_children_with(self);
            return None;
        }
        drop_set_up_operands(self, node);
        let shape = shape_of(node);
        node.visit_mut_children_with(self);
        tidy(self, node, shape)
    }
}

impl VisitMut for Context<'_> {
    noop_visit_mut_type!();

    fn visit_mut_expr(&mut self, node: &mut Expr) {
        let span = node.span();
        if let Some(raised) = self.raise_node(node).or_else(|| self.walk_children(node)) {
            *node = self.in_place_of(span, raised);
        }
    }

    fn visit_mut_prop(&mut self, node: &mut Prop) {
        let Prop::Shorthand(name) = node else { return node.visit_mut_children_with(self) };
        if let Some(value) = self.raise_value(&name.clone().into()) {
            *node = KeyValueProp { key: name.clone().into(), value: value.into() }.into();
        }
    }

    fn visit_mut_stmt(&mut self, node: &mut Stmt) {
        if !self.resolver.sees_runtime {
            return node.visit_mut_children_with(self);
        }
        drop_set_up(self, node);
        tidy_statement(self, node);
    }

    fn visit_mut_stmts(&mut self, nodes: &mut Vec<Stmt>) {
        drop_set_up_statements(self, nodes, Stmt::as_expr);
        nodes.visit_mut_children_with(self);
    }

    fn visit_mut_module_items(&mut self, nodes: &mut Vec<ModuleItem>) {
        drop_set_up_statements(self, nodes, |item| item.as_stmt()?.as_expr());
        nodes.visit_mut_children_with(self);
    }
}
