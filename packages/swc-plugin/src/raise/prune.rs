//! Removes the declarations that raising has left without a use.
//!
//! ```js
//! const { add } = JSBI; const plus = add; plus(a, b)    a + b
//! ```

use rustc_hash::{FxHashMap, FxHashSet};

use super::context::Context;
use super::resolve::bound_names;
use super::statements::filter_statements;
use super::variables::count_mentions;
use crate::ast::inspect::callee_of;
use crate::nodes::{Node, NodeMut, for_each_node, rewrite_nodes};
use crate::swc::ast::*;

/// The parameters and the body of `((_t) => value)()`, which gives temporaries a home in a
/// parameter or a field initialiser.
fn temporary_scope(node: &Expr) -> Option<(Vec<&Ident>, &Expr)> {
    let call = node.as_call().filter(|call| call.args.is_empty())?;
    let arrow = callee_of(call)?.as_arrow().filter(|it| !it.is_async && !it.params.is_empty())?;
    let params = arrow.params.iter().map(|param| Some(&param.as_ident()?.id));
    Some((params.collect::<Option<_>>()?, arrow.body.as_expr()?))
}

/// The variables that are declared as lowering declares its temporaries.
pub fn find_temporaries(items: &Vec<ModuleItem>) -> FxHashSet<Id> {
    let mut found = FxHashSet::default();
    for_each_node(items, |node| match node {
        // Not as an export, nor as the variable of a `for...in` or `for...of`.
        Node::Stmt(
            Stmt::Decl(Decl::Var(node))
            | Stmt::For(ForStmt { init: Some(VarDeclOrExpr::VarDecl(node)), .. }),
        ) if node.kind == VarDeclKind::Var => {
            let bare = node.decls.iter().filter(|declarator| declarator.init.is_none());
            found.extend(bare.filter_map(|declarator| Some(declarator.name.as_ident()?.to_id())));
        }
        Node::Expr(node) => {
            found.extend(
                temporary_scope(node).iter().flat_map(|(params, _)| params).map(|it| it.to_id()),
            );
        }
        _ => {}
    });
    found
}

/// `true`, or a minifier's `!0`.
fn is_true(node: &Expr) -> bool {
    match node {
        Expr::Unary(node) => matches!(*node.arg, Expr::Lit(Lit::Num(_))),
        _ => matches!(node, Expr::Lit(Lit::Bool(_))),
    }
}

struct Pruning<'a> {
    context: &'a Context<'a>,
    removable: &'a FxHashSet<Id>,
    mentions: FxHashMap<Id, usize>,
    removed: bool,
}

impl Pruning<'_> {
    fn is_dead_among(&self, name: &Ident, among: &FxHashSet<Id>) -> bool {
        let variable = name.to_id();
        among.contains(&variable) && self.mentions.get(&variable).is_none_or(|count| *count <= 1)
    }

    fn is_dead(&self, name: &Ident) -> bool {
        self.is_dead_among(name, self.removable)
    }

    fn is_dead_declarator(&self, node: &VarDeclarator) -> bool {
        let may_be_flag = node.init.as_deref().is_some_and(is_true);
        let is_dead = |name| {
            self.is_dead(name) || (may_be_flag && self.is_dead_among(name, &self.context.flags))
        };
        let names = bound_names(&node.name).unwrap_or_default();
        !names.is_empty() && names.iter().all(|(name, _)| is_dead(name))
    }

    /// Removes the dead items, and tells whether any item is left.
    fn thin<Item>(&mut self, items: &mut Vec<Item>, is_dead: fn(&Self, &Item) -> bool) -> bool {
        let before = items.len();
        items.retain(|item| !is_dead(self, item));
        self.removed |= items.len() < before;
        !items.is_empty()
    }

    fn statement_survives(&mut self, node: &mut Stmt) -> bool {
        match node {
            Stmt::Decl(Decl::Var(node)) => self.thin(&mut node.decls, Self::is_dead_declarator),
            Stmt::Decl(Decl::Fn(node)) => !self.is_dead(&node.ident),
            _ => true,
        }
    }

    fn item_survives(&mut self, node: &mut ModuleItem) -> bool {
        match node {
            ModuleItem::Stmt(node) => self.statement_survives(node),
            ModuleItem::ModuleDecl(ModuleDecl::Import(node)) if !node.specifiers.is_empty() => self
                .thin(&mut node.specifiers, |pruning, specifier| {
                    pruning.is_dead(specifier.local())
                }),
            _ => true,
        }
    }

    fn visit(&mut self, node: NodeMut) {
        let host = self.context.settings.host;
        match node {
            NodeMut::Statements(nodes) => {
                filter_statements(host, nodes, |it| self.statement_survives(it))
            }
            NodeMut::Items(nodes) => filter_statements(host, nodes, |it| self.item_survives(it)),
            NodeMut::For(ForStmt { init, .. }) => {
                init.take_if(|init| {
                    init.as_mut_var_decl()
                        .is_some_and(|it| !self.thin(&mut it.decls, Self::is_dead_declarator))
                });
            }
            NodeMut::Expr(node) => {
                if let Some((params, body)) = temporary_scope(node)
                    && params.into_iter().all(|param| self.is_dead(param))
                {
                    *node = body.clone();
                }
            }
            NodeMut::Type(_) => {}
        }
    }
}

/// Removing one declaration may free the one that it was made from.
pub fn prune(context: &Context, items: &mut Vec<ModuleItem>, removable: &FxHashSet<Id>) {
    loop {
        let mut pruning =
            Pruning { context, removable, mentions: count_mentions(items), removed: false };
        rewrite_nodes(items, |node| pruning.visit(node));
        if !pruning.removed {
            return;
        }
    }
}
