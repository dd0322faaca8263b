//! The state of one attempt at raising a file.

use rustc_hash::FxHashSet;

use super::constants::literal;
use super::forms::Form;
use super::resolve::Resolver;
use crate::ast::build;
use crate::ast::inspect::{callee_of, sole_argument};
use crate::names::TakenNames;
use crate::settings::FileSettings;
use crate::swc::ast::{AssignOp, Expr, Id, Ident, Lit};
use crate::swc::atoms::Atom;
use crate::swc::common::{DUMMY_SP, SyntaxContext};

/// A function that stands in for the library's function `name`.
pub struct StandIn {
    pub local: Ident,
    name: Atom,
    pub form: Form,
}

pub struct Context<'a> {
    pub settings: &'a FileSettings<'a>,
    pub resolver: &'a Resolver<'a>,
    pub names: TakenNames,
    /// Marks an identifier that must mean the global, whatever the file declares.
    pub global_context: SyntaxContext,
    pub stand_ins: Vec<StandIn>,
    /// The variable that stands in for JSBI as a whole.
    pub jsbi: Ident,
    /// Variables that may be the temporaries of lowered code.
    pub temporaries: FxHashSet<Id>,
    /// Temporaries whose value was put back where it was used.
    pub absorbed: FxHashSet<Id>,
    /// Variables that only told whether installers had run.
    pub flags: FxHashSet<Id>,
}

impl<'a> Context<'a> {
    pub fn new(
        settings: &'a FileSettings<'a>,
        resolver: &'a Resolver<'a>,
        mut names: TakenNames,
        temporaries: FxHashSet<Id>,
    ) -> Self {
        let global_context = build::fresh_context();
        let jsbi = names.fresh("JSBI");
        let (stand_ins, absorbed, flags) = Default::default();
        Self {
            settings,
            resolver,
            names,
            global_context,
            stand_ins,
            jsbi,
            temporaries,
            absorbed,
            flags,
        }
    }

    pub fn global(&self, path: &str) -> Expr {
        match path.split_once('.') {
            Some((name, property)) => build::member(self.global(name), property),
            None => Ident::new(path.into(), DUMMY_SP, self.global_context).into(),
        }
    }

    /// A library's function as a value.
    pub fn stand_in(&mut self, name: &Atom, form: Form) -> Expr {
        match form {
            Form::Global(path) => return self.global(path),
            Form::Constant(digits) => return literal(digits),
            _ => {}
        }
        if let Some(known) = self.stand_ins.iter().find(|it| it.name == *name && it.form == form) {
            return known.local.clone().into();
        }
        let local = self.names.fresh(name);
        self.stand_ins.push(StandIn { local: local.clone(), name: name.clone(), form });
        local.into()
    }

    /// The form and the argument, where the node calls a stand-in with one.
    pub fn stand_in_call<'n>(&self, node: &'n Expr) -> Option<(Form, &'n Expr)> {
        let call = node.as_call()?;
        let callee = callee_of(call)?.as_ident()?;
        let known = self.stand_ins.iter().find(|known| known.local.ctxt == callee.ctxt)?;
        Some((known.form, sole_argument(call)?))
    }

    /// The temporary that `store` assigns to, and the value.
    pub fn store_of<'n>(&self, store: &'n Expr) -> Option<(Id, &'n Expr)> {
        let store = store.as_assign().filter(|store| store.op == AssignOp::Assign)?;
        let variable = store.left.as_ident()?.to_id();
        self.temporaries.contains(&variable).then_some((variable, &store.right))
    }

    /// The `value` of `temporary = value`, if `read` is that temporary.
    pub fn stored_value<'n>(&self, store: &'n Expr, read: &Expr) -> Option<&'n Expr> {
        let (variable, value) = self.store_of(store)?;
        (variable == read.as_ident()?.to_id()).then_some(value)
    }

    /// Moves the value out of a store that `store_of` accepts, and notes that the store is gone.
    pub fn absorb(&mut self, store: &mut Expr) -> Expr {
        self.absorbed.extend(self.store_of(store).map(|(variable, _)| variable));
        store.as_mut_assign().map(|store| std::mem::take(&mut *store.right)).unwrap_or_default()
    }

    /// Whether the expression has the same value before and after `other` runs.
    pub fn is_stable(&self, node: &Expr, other: &Expr) -> bool {
        match node {
            Expr::Unary(unary) => matches!(*unary.arg, Expr::Lit(Lit::Num(_))),
            Expr::Lit(literal) => !matches!(literal, Lit::Regex(_)),
            Expr::This(_) => true,
            Expr::Ident(name) => {
                name.ctxt != self.settings.unresolved
                    && self.resolver.variables.is_stable(name, other)
            }
            _ => false,
        }
    }
}
