//! Temporaries, and where their declaration goes.

use std::collections::BTreeMap;

use super::header::Header;
use crate::ast::build;
use crate::swc::ast::{Expr, Ident, Lit, ModuleItem, Stmt};
use crate::swc::common::DUMMY_SP;

/// The temporaries of one function body. They are its own variables, so recursion, generators and
/// async functions each get a set. They are handed out as a stack, which keeps their number small.
#[derive(Default)]
pub struct Frame {
    /// How many are holding a value for an enclosing expression.
    pub held: usize,
    /// The first one that may be reused.
    first: usize,
    used: BTreeMap<usize, Ident>,
    pub loop_depth: usize,
    /// Whether an operator so far had a proven bigint, which makes bigints the likelier operands.
    pub has_met_bigint: bool,
    pub kind: FrameKind,
    /// Whether the code at hand runs once at most.
    pub is_cold: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum FrameKind {
    #[default]
    File,
    Function,
    /// A parameter or a field initialiser, where a variable costs a closure.
    Expression,
}

impl Frame {
    pub fn new(kind: FrameKind) -> Self {
        Self { kind, ..Self::default() }
    }

    /// Whether the code may run often, so that checks are written out and not left to helpers.
    pub fn is_hot(&self) -> bool {
        !self.is_cold && (self.kind == FrameKind::Function || self.loop_depth > 0)
    }

    pub fn temporary(&mut self, header: &mut Header, offset: usize) -> Ident {
        let index = self.first + self.held + offset;
        // Later passes take a name and a context to mean one variable, so frames share no context.
        let create = || Ident::new(header.temporary_name(index), DUMMY_SP, build::fresh_context());
        self.used.entry(index).or_insert_with(create).clone()
    }

    pub fn stop_reusing(&mut self) {
        self.first = self.used.last_key_value().map_or(0, |(last, _)| last + 1);
    }

    pub fn variables(&self) -> Vec<Ident> {
        self.used.values().cloned().collect()
    }

    pub fn declaration(&self) -> Option<Stmt> {
        let entries = self.used.values().map(|name| (name.clone(), None));
        (!self.used.is_empty()).then(|| build::variables(entries.collect()))
    }
}

/// An element of a function's or a module's body.
pub trait Item: From<Stmt> {
    fn statement(&self) -> Option<&Stmt>;
}

impl Item for Stmt {
    fn statement(&self) -> Option<&Stmt> {
        Some(self)
    }
}

impl Item for ModuleItem {
    fn statement(&self) -> Option<&Stmt> {
        self.as_stmt()
    }
}

/// Adds to the start of a body, after its directives.
pub fn prepend<T: Item>(body: &mut Vec<T>, items: impl IntoIterator<Item = T>) {
    let is_directive = |item: &&T| {
        let statement = item.statement().and_then(Stmt::as_expr);
        statement.is_some_and(|statement| matches!(*statement.expr, Expr::Lit(Lit::Str(_))))
    };
    let start = body.iter().take_while(is_directive).count();
    body.splice(start..start, items);
}
