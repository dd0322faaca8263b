//! One walk in the order of evaluation, which gives each read of a variable the types that it can
//! have at that point.
//!
//! ```js
//! x * 2; x * y     // no bigint: the first product would have thrown
//! f(); if (f) ...  // an object
//! ```

mod arithmetic;
mod conditions;
mod functions;
mod state;
mod statements;
mod targets;

use arithmetic::is_numeric;
use state::{Group, Read, State, no_changes};

use super::analysis::Analysis;
use super::cells::fixed;
use super::scope::BindingId;
use super::types::{OBJECTS, Types, intersection};
use crate::ast::children::visit_children;
use crate::ast::inspect::{callee_of, unwrap};
use crate::swc::ast::{BinaryOp, Expr, Ident, Program};

pub struct Flow<'a> {
    analysis: &'a Analysis,
    state: State,
}

type Walk<'w, 'a> = &'w mut dyn FnMut(&mut Flow<'a>);

pub fn follow(analysis: &Analysis, program: &Program) {
    let mut flow = Flow { analysis, state: State::default() };
    match program {
        Program::Module(module) => flow.module_items(&module.body),
        Program::Script(script) => flow.statements(&script.body),
        _ => {}
    }
}

impl<'a> Flow<'a> {
    /// Returns the group of the expression's value, if it has one.
    fn visit(&mut self, wrapped: &Expr) -> Option<Group> {
        let node = unwrap(wrapped);
        match node {
            Expr::Ident(name) => return self.read(name)?.1.group,
            _ if is_numeric(node) => return self.numeric(Vec::new(), node, node),
            Expr::Assign(assignment) => return self.assignment(node, assignment),
            Expr::Bin(link) => match link.op {
                BinaryOp::Add => {
                    let left = (self.operand(&link.left), self.analysis.cell_of(&link.left));
                    self.addition(left, &link.right);
                }
                BinaryOp::LogicalAnd | BinaryOp::LogicalOr => {
                    self.choose(node, &mut |_| {}, &mut |_| {})
                }
                operator => {
                    self.visit(&link.left);
                    if operator == BinaryOp::NullishCoalescing {
                        self.perhaps(&mut |this| _ = this.visit(&link.right));
                    } else if let Some(read) = self.operand(&link.right)
                        && operator == BinaryOp::In
                    {
                        self.expect(read, OBJECTS);
                    }
                }
            },
            Expr::Cond(node) => {
                self.choose(&node.test, &mut |this| _ = this.visit(&node.cons), &mut |this| {
                    _ = this.visit(&node.alt)
                })
            }
            Expr::Call(call) => self.call(callee_of(call), &call.args, true),
            Expr::New(new) => {
                self.call(Some(&new.callee), new.args.as_deref().unwrap_or(&[]), false)
            }
            Expr::Update(update) => {
                self.visit(&update.arg);
                let cell = self.analysis.cell_of(node);
                unwrap(&update.arg)
                    .as_ident()
                    .into_iter()
                    .for_each(|it| self.write(it, cell, None));
            }
            Expr::Object(object) => self.object(object),
            Expr::Fn(node) => self.function(&node.function),
            Expr::Arrow(node) => self.arrow(node),
            Expr::Class(node) => self.class(&node.class),
            // Nothing is assumed about which parts run, how often, or in what order.
            Expr::OptChain(_) | Expr::JSXElement(_) | Expr::JSXFragment(_) => {
                self.region(&mut |this| visit_children(node, &mut |part| this.apart(part)))
            }
            _ => visit_children(node, &mut |part| _ = self.visit(part)),
        }
        None
    }

    /// Visits an expression. Returns the variable that it is, if that is followed.
    fn operand(&mut self, wrapped: &Expr) -> Option<Read> {
        match unwrap(wrapped) {
            Expr::Ident(name) => self.read(name),
            node => self.visit(node).and(None),
        }
    }

    /// Learns that the value has one of these types.
    fn expect(&mut self, read: Read, types: Types) {
        let analysis = self.analysis;
        self.refine(read, &|cell| analysis.derived(cell, fixed(types), intersection), None);
    }

    /// The variable of that name, if it changes only where this walk sees it.
    fn followed(&self, name: &Ident) -> Option<BindingId> {
        let reference = self.analysis.facts.reference(name)?;
        let binding = &self.analysis.facts.bindings[reference.binding];
        let is_seen = reference.local || !self.analysis.variables[reference.binding].is_reassigned;
        (is_seen && !binding.opaque && !binding.written_elsewhere).then_some(reference.binding)
    }

    fn read(&mut self, name: &Ident) -> Option<Read> {
        let binding = self.followed(name)?;
        let value = self.value_of(binding);
        self.analysis.note_read(name, value.cell);
        Some((binding, value))
    }

    fn choose(&mut self, test: &Expr, consequent: Walk<'_, 'a>, alternate: Walk<'_, 'a>) {
        let [if_true, if_false] = self.condition(test);
        let first = self.branch(&if_true, consequent);
        let second = self.branch(&if_false, alternate);
        let joined = self.join(first, second);
        self.state.apply(&joined);
    }

    fn perhaps(&mut self, walk: Walk<'_, 'a>) {
        let changes = self.branch(&no_changes(), walk);
        let joined = self.join(changes, no_changes());
        self.state.apply(&joined);
    }

    fn apart(&mut self, node: &Expr) {
        self.region(&mut |this| _ = this.visit(node));
    }

    /// Walks code that runs at some other time, and has variables of its own.
    fn activation(&mut self, walk: Walk<'_, 'a>) {
        walk(&mut Flow { analysis: self.analysis, state: State::default() });
    }
}
