//! Which variables and expressions may hold the global object. global_object.rs fills them in.

use rustc_hash::FxHashMap;

use super::context::Context;
use super::pure_polyfills::polyfill_path;
use crate::ast::children::visit_children;
use crate::ast::identity::NodeId;
use crate::ast::inspect::{callee_of, string_value, unwrap};
use crate::ast::place::Member;
use crate::infer::BindingId;
use crate::raise::modules::required_module;
use crate::rules::RULES;
use crate::swc::ast::*;

/// How a value may be the global object.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach {
    #[default]
    None,
    /// As `window`, which pages pass around for its own sake.
    Window,
    /// By a name or an idiom whose purpose is to find standard globals.
    Global,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Holder {
    Variable(BindingId),
    This(NodeId),
}

fn is_global_polyfill(specifier: Option<&str>) -> bool {
    polyfill_path(specifier) == Some(RULES.pure_polyfills.global_object)
}

/// `Function("return this")()`, `eval("this")`, and the polyfill, also inside an interop helper.
fn returns_global(node: &CallExpr) -> Option<bool> {
    let maker_args = match callee_of(node).map(unwrap) {
        Some(Expr::Call(maker)) => Some(&maker.args[..]),
        Some(Expr::New(maker)) => Some(maker.args.as_deref().unwrap_or_default()),
        _ => None,
    };
    let first = &maker_args.unwrap_or(&node.args).first()?.expr;
    let text = string_value(first).map(str::trim);
    if maker_args.is_some() {
        return Some(text?.starts_with("return this"));
    }
    let required = required_module(node).or_else(|| required_module(first.as_call()?));
    Some(text == Some("this") || is_global_polyfill(required))
}

pub struct GlobalAliases<'a> {
    context: &'a Context<'a>,
    holders: FxHashMap<Holder, Reach>,
    pub has_learned: bool,
}

impl<'a> GlobalAliases<'a> {
    pub fn new(context: &'a Context<'a>) -> Self {
        Self { context, holders: FxHashMap::default(), has_learned: false }
    }

    pub fn is_empty(&self) -> bool {
        self.holders.is_empty()
    }

    pub fn binding_of(&self, name: &Ident) -> Option<BindingId> {
        Some(self.context.analysis.facts.reference(name)?.binding)
    }

    fn held(&self, holder: Holder) -> Reach {
        self.holders.get(&holder).copied().unwrap_or_default()
    }

    pub fn reach_of_name(&self, name: &Ident) -> Reach {
        match self.binding_of(name) {
            Some(binding) => self.held(Holder::Variable(binding)),
            None if name.sym == "window" => Reach::Window,
            None if RULES.global_objects.contains(&*name.sym) => Reach::Global,
            None => Reach::None,
        }
    }

    pub fn reach(&self, wrapped: &Expr) -> Reach {
        let node = unwrap(wrapped);
        if let Some(Member { object: Some(object), name: Some(name), .. }) = Member::of(node) {
            let is_same = RULES.global_objects.contains(name) || name == "default";
            return if is_same { self.reach(object) } else { Reach::None };
        }
        match node {
            Expr::Ident(name) => self.reach_of_name(name),
            Expr::This(_) => self.held(Holder::This(NodeId::of(node))),
            Expr::Cond(node) => self.reach(&node.cons).max(self.reach(&node.alt)),
            Expr::Bin(node) if node.op == BinaryOp::LogicalAnd => self.reach(&node.right),
            Expr::Bin(node) if node.op.may_short_circuit() => {
                self.reach(&node.right).max(self.reach(&node.left))
            }
            Expr::Seq(node) => node.exprs.last().map_or(Reach::None, |last| self.reach(last)),
            Expr::Assign(node) => self.reach(&node.right),
            Expr::Call(node) if returns_global(node) == Some(true) => Reach::Global,
            _ => Reach::None,
        }
    }

    pub fn hold(&mut self, holder: Holder, reach: Reach) {
        if reach > self.held(holder) {
            self.holders.insert(holder, reach);
            self.has_learned = true;
        }
    }

    fn hold_this_in(&mut self, wrapped: &Expr, reach: Reach) {
        match unwrap(wrapped) {
            node @ Expr::This(_) => self.hold(Holder::This(NodeId::of(node)), reach),
            Expr::Assign(node) => self.hold_this_in(&node.right, reach),
            node => visit_children(node, &mut |child| self.hold_this_in(child, reach)),
        }
    }

    /// Gives a reach to `this` in the plainest statements of a function or a script.
    pub fn hold_this(&mut self, statement: &Stmt, reach: Reach) {
        match statement {
            Stmt::Expr(node) => self.hold_this_in(&node.expr, reach),
            Stmt::Return(ReturnStmt { arg: Some(value), .. }) => self.hold_this_in(value, reach),
            Stmt::Decl(Decl::Var(node)) => {
                let values = node.decls.iter().filter_map(|it| it.init.as_deref());
                values.for_each(|value| self.hold_this_in(value, reach));
            }
            _ => {}
        }
    }

    pub fn import(&mut self, node: &ImportDecl) {
        for specifier in &node.specifiers {
            if let Some(binding) = self.binding_of(specifier.local())
                && is_global_polyfill(node.src.value.as_str())
            {
                self.hold(Holder::Variable(binding), Reach::Global);
            }
        }
    }

    pub fn exported_reach(&self, declaration: &ModuleDecl) -> Option<Reach> {
        match declaration {
            ModuleDecl::ExportDefaultExpr(node) => Some(self.reach(&node.expr)),
            ModuleDecl::ExportDecl(node) => {
                let values = node.decl.as_var()?.decls.iter().filter_map(|it| it.init.as_deref());
                values.map(|value| self.reach(value)).max()
            }
            ModuleDecl::ExportNamed(NamedExport { src: None, specifiers, .. }) => {
                let reach = |specifier: &ExportSpecifier| match &specifier.as_named()?.orig {
                    ModuleExportName::Ident(local) => Some(self.reach_of_name(local)),
                    _ => None,
                };
                specifiers.iter().filter_map(reach).max()
            }
            _ => None,
        }
    }
}
