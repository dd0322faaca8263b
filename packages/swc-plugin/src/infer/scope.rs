//! Scopes and bindings. SWC's resolver cannot stand in for them: its contexts do not tell where a
//! binding lives, nor what `with`, `eval` and sloppy mode can do to it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::types::Types;
use crate::ast::identity::NodeId;
use crate::swc::ast::{Expr, Ident};
use crate::swc::atoms::Atom;
use crate::swc::common::{Span, SyntaxContext};

pub type ScopeId = usize;
pub type BindingId = usize;
pub type FunctionId = usize;

pub const TOP: ScopeId = 0;

/// One place that gives a binding a value.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    Types(Types),
    Expression(&'a Expr),
    /// A function, or else a class, that binds its own name.
    Declaration {
        function: Option<NodeId>,
        span: Span,
    },
    /// `const { key: binding } = object`
    Property {
        object: &'a Expr,
        key: &'a str,
    },
    Parameter {
        owner: FunctionId,
        index: usize,
        fallback: Option<&'a Expr>,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BindingKind {
    Const,
    Let,
    Var,
    Parameter,
    Import,
}

pub struct Binding {
    pub kind: BindingKind,
    pub scope: ScopeId,
    pub ctxt: SyntaxContext,
    /// Whether any place in the file gives it a value.
    pub has_source: bool,
    /// Where its first value is written, if that is an expression or a declaration.
    pub definition: Option<Span>,
    /// Whether its value is used in any other way than as a callee.
    pub escapes: bool,
    /// Whether code that we cannot see may assign it: eval, `with`, other scripts.
    pub opaque: bool,
    /// Whether it may change during a call that its own function makes.
    pub written_elsewhere: bool,
}

#[derive(Default)]
pub struct FunctionFacts<'a> {
    pub is_arrow: bool,
    /// Whether it is async or a generator, so that a call gives an object.
    pub suspends: bool,
    pub returned: Vec<&'a Expr>,
    /// Whether a call may end without a `return` of a value.
    pub may_return_undefined: bool,
    pub uses_arguments: bool,
    /// A function expression's binding of its own name.
    pub own_name: Option<BindingId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ScopeKind {
    Block,
    Body,
    Activation,
}

#[derive(Default)]
pub struct Scope {
    pub parent: Option<ScopeId>,
    pub bindings: FxHashMap<Atom, BindingId>,
    /// Where `var` declarations land.
    pub var_scope: ScopeId,
    /// The outermost scope of the same function, field initialiser or program.
    pub activation: ScopeId,
    /// The function whose parameters this scope holds.
    pub function: Option<FunctionId>,
    /// Whether any name may resolve here at run time, as in `with`.
    pub dynamic: bool,
    /// Whether a `with` or an `eval` may add names here.
    pub hides_globals: bool,
    /// Functions of inner blocks, which sloppy mode hoists to here as well.
    pub block_functions: FxHashSet<Atom>,
}

pub struct Scopes {
    pub all: Vec<Scope>,
    pub bindings: Vec<Binding>,
}

impl Scopes {
    pub fn new() -> Self {
        Self { all: vec![Scope::default()], bindings: Vec::new() }
    }

    pub fn open(&mut self, parent: ScopeId, kind: ScopeKind) -> ScopeId {
        let (id, outer) = (self.all.len(), &self.all[parent]);
        self.all.push(Scope {
            parent: Some(parent),
            var_scope: if kind == ScopeKind::Block { outer.var_scope } else { id },
            activation: if kind == ScopeKind::Activation { id } else { outer.activation },
            ..Scope::default()
        });
        id
    }

    pub fn declare(&mut self, scope: ScopeId, name: &Ident, kind: BindingKind) -> BindingId {
        *self.all[scope].bindings.entry(name.sym.clone()).or_insert_with(|| {
            self.bindings.push(Binding {
                kind,
                scope,
                ctxt: name.ctxt,
                has_source: false,
                definition: None,
                escapes: false,
                opaque: false,
                written_elsewhere: kind == BindingKind::Import,
            });
            self.bindings.len() - 1
        })
    }

    /// A scope and those around it, from the inside out.
    pub fn chain(&self, start: ScopeId) -> impl Iterator<Item = &Scope> {
        std::iter::successors(Some(&self.all[start]), |scope| Some(&self.all[scope.parent?]))
    }

    fn look_up(&mut self, id: ScopeId, name: &Ident) -> Option<BindingId> {
        let scope = &self.all[id];
        let (parent, dynamic) = (scope.parent, scope.dynamic);
        let own = scope.bindings.get(&name.sym).copied();
        let may_be_hoisted = scope.block_functions.contains(&name.sym);
        if own.is_some() && !may_be_hoisted {
            return own;
        }
        let binding = own
            .or_else(|| self.look_up(parent?, name))
            .or_else(|| may_be_hoisted.then(|| self.declare(id, name, BindingKind::Var)))?;
        self.bindings[binding].opaque |= dynamic || may_be_hoisted;
        Some(binding)
    }

    /// The binding that a name used in a scope refers to. None for a global.
    pub fn resolve(&mut self, scope: ScopeId, name: &Ident) -> Option<BindingId> {
        let binding = self.look_up(scope, name)?;
        if self.bindings[binding].ctxt != name.ctxt {
            // An earlier pass left it to SWC to rename one of two variables. Trust neither.
            self.bindings[binding].opaque = true;
            let meant = self
                .chain(scope)
                .filter_map(|scope| scope.bindings.get(&name.sym).copied())
                .find(|&namesake| self.bindings[namesake].ctxt == name.ctxt);
            self.bindings[meant.unwrap_or(binding)].opaque = true;
        }
        Some(binding)
    }

    pub fn in_same_activation(&self, scope: ScopeId, binding: BindingId) -> bool {
        self.all[scope].activation == self.all[self.bindings[binding].scope].activation
    }
}
