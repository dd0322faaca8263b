//! Assignments and patterns.

use super::Flow;
use super::state::Group;
use crate::ast::children::{visit_member, visit_super_member};
use crate::ast::inspect::unwrap;
use crate::ast::place::{Place, wrapped_target};
use crate::infer::cells::{Cell, fixed};
use crate::infer::types::ANY;
use crate::swc::ast::*;

impl Flow<'_> {
    pub(super) fn write(&mut self, name: &Ident, cell: Cell, group: Option<Group>) {
        self.followed(name).into_iter().for_each(|binding| self.assign(binding, cell, group));
    }

    /// The variable may then hold whatever it ever does.
    fn write_unknown(&mut self, name: &Ident) {
        if let Some(binding) = self.followed(name) {
            self.assign(binding, self.analysis.variables[binding].cell, None);
        }
    }

    /// Visits the object and the key of a target that is a member.
    fn member_target(&mut self, target: &SimpleAssignTarget) {
        let visit = &mut |part: &Expr| _ = self.visit(part);
        match target {
            SimpleAssignTarget::Member(node) => visit_member(node, visit),
            SimpleAssignTarget::SuperProp(node) => visit_super_member(node, visit),
            _ => wrapped_target(target).into_iter().for_each(visit),
        }
    }

    pub(super) fn assignment(&mut self, node: &Expr, assignment: &AssignExpr) -> Option<Group> {
        let AssignExpr { op, left, right, .. } = assignment;
        let AssignTarget::Simple(target) = left else {
            let group = self.visit(right);
            self.region(&mut |this| match left.as_pat() {
                Some(AssignTargetPat::Array(node)) => this.array_pattern(node),
                Some(AssignTargetPat::Object(node)) => this.object_pattern(node),
                _ => {}
            });
            return group;
        };
        let place = Place::of_target(target);
        let name = if let Some(Place::Name(name)) = place { Some(name) } else { None };
        if name.is_none() {
            self.member_target(target);
        }
        let read = name.filter(|_| *op != AssignOp::Assign).and_then(|name| self.read(name));
        let (group, value) = match op {
            AssignOp::Assign => (self.visit(right), &**right),
            _ if op.may_short_circuit() => {
                self.perhaps(&mut |this| {
                    this.visit(right);
                    name.iter()
                        .for_each(|name| this.write(name, this.analysis.cell_of(right), None));
                });
                return None;
            }
            AssignOp::AddAssign => {
                let cell = place.map_or(fixed(ANY), |place| self.analysis.place_cell(place));
                self.addition((read, cell), right);
                (None, node)
            }
            _ => (self.numeric(read.into_iter().collect(), right, node), node),
        };
        name.iter().for_each(|name| self.write(name, self.analysis.cell_of(value), group));
        group
    }

    pub(super) fn declarator(&mut self, VarDeclarator { name, init, .. }: &VarDeclarator) {
        let Some(init) = init else { return };
        let group = self.visit(init);
        match name {
            Pat::Ident(name) => self.write(name, self.analysis.cell_of(init), group),
            _ => self.region(&mut |this| this.pattern(name)),
        }
    }

    pub(super) fn pattern(&mut self, pattern: &Pat) {
        match pattern {
            Pat::Ident(name) => self.write_unknown(name),
            Pat::Array(node) => self.array_pattern(node),
            Pat::Object(node) => self.object_pattern(node),
            Pat::Rest(node) => self.pattern(&node.arg),
            Pat::Assign(node) => {
                self.apart(&node.right);
                self.pattern(&node.left);
            }
            Pat::Expr(node) => match unwrap(node) {
                Expr::Ident(name) => self.write_unknown(name),
                member => self.apart(member),
            },
            _ => {}
        }
    }

    fn array_pattern(&mut self, node: &ArrayPat) {
        node.elems.iter().flatten().for_each(|element| self.pattern(element));
    }

    fn object_pattern(&mut self, node: &ObjectPat) {
        for property in &node.props {
            match property {
                ObjectPatProp::KeyValue(node) => {
                    self.member_head(Some(&node.key), &[]);
                    self.pattern(&node.value);
                }
                ObjectPatProp::Assign(node) => {
                    node.value.iter().for_each(|value| self.apart(value));
                    self.write_unknown(&node.key);
                }
                ObjectPatProp::Rest(node) => self.pattern(&node.arg),
                _ => {}
            }
        }
    }
}
