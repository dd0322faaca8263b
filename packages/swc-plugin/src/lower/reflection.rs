//! A patch of `hasOwnProperty` or `Object.keys` slows every caller in the realm. So where a file's
//! calls of them are all in sight, those that need it are wrapped instead.
//!
//! ```js
//! var has = {}.hasOwnProperty; has.call(a, key)    has.call(withoutFields(a), key)
//! for (key in a) if (has.call(a, key)) ...         the call stays: the loop skips a bigint
//! ```

use rustc_hash::FxHashMap;

use super::context::{Context, Use};
use crate::ast::identity::NodeId;
use crate::ast::inspect::{callee_of, property_name, string_value, unwrap};
use crate::ast::place::Place;
use crate::infer::{BindingId, OBJECT, STRING, may_be, may_be_bigint};
use crate::nodes::{Node, for_each_node};
use crate::rules::RULES;
use crate::swc::ast::*;

/// A variable that is declared with an own-property test as its value.
struct SavedTest {
    member: NodeId,
    /// How many mentions of it are neither its declaration nor a `.call(...)`.
    other_uses: isize,
}

fn is_test(node: &Expr) -> bool {
    let name = node.as_member().and_then(property_name);
    name.is_some_and(|name| RULES.own_property_tests.contains(name))
}

fn first_in_expression(wrapped: &Expr) -> &Expr {
    match unwrap(wrapped) {
        Expr::Bin(node) if node.op.may_short_circuit() => first_in_expression(&node.left),
        Expr::Unary(node) => first_in_expression(&node.arg),
        node => node,
    }
}

/// The expression that a statement evaluates before all else.
fn first_evaluated(statement: &Stmt) -> Option<&Expr> {
    match statement {
        Stmt::Block(node) => first_evaluated(node.stmts.first()?),
        Stmt::If(node) => Some(first_in_expression(&node.test)),
        Stmt::Expr(node) => Some(first_in_expression(&node.expr)),
        _ => None,
    }
}

struct Reflection<'a, 'b> {
    context: &'a mut Context<'b>,
    saved: FxHashMap<BindingId, SavedTest>,
    /// The expression that opens the body of a `for...in`, and the variable that it enumerates.
    enumerated: FxHashMap<NodeId, BindingId>,
}

impl Reflection<'_, '_> {
    fn binding_of_name(&self, name: &Ident) -> Option<BindingId> {
        Some(self.context.analysis.facts.reference(name)?.binding)
    }

    fn binding_of(&self, node: &Expr) -> Option<BindingId> {
        self.binding_of_name(unwrap(node).as_ident()?)
    }

    fn declare(&mut self, node: &VarDeclarator) -> Option<()> {
        let (name, member) = (&node.name.as_ident()?.id, unwrap(node.init.as_deref()?));
        let (id, analysis) = (self.binding_of_name(name)?, self.context.analysis);
        let binding = Some(&analysis.facts.bindings[id]).filter(|binding| !binding.opaque)?;
        if is_test(member) {
            self.saved.insert(id, SavedTest { member: NodeId::of(member), other_uses: -1 });
            return None;
        }
        // Calls of the variable are wrapped as those of the global are.
        let path = analysis.global_path(Some(member).filter(|it| !it.is_ident())?)?;
        if !binding.escapes
            && RULES.wrapped_arguments.contains_key(&*path)
            && analysis.global_path_of_place(Place::Name(name))? == path
        {
            self.context.survey.calls_in_sight.insert(NodeId::of(member));
        }
        None
    }

    fn test(&mut self, call: &Expr, object: &Expr, key: &Expr) {
        let may_be_field = match string_value(key) {
            Some(name) => RULES.field_names.contains(name),
            None => may_be(self.context.type_of(key), STRING | OBJECT),
        };
        let is_enumerated = self.binding_of(object).is_some_and(|binding| {
            !self.context.analysis.facts.bindings[binding].opaque
                && self.enumerated.get(&NodeId::of(call)) == Some(&binding)
        });
        if may_be_field && !is_enumerated && may_be_bigint(self.context.type_of(object)) {
            self.context.survey.tested_objects.insert(NodeId::of(object));
        }
    }

    fn call(&mut self, expression: &Expr) -> Option<()> {
        let node = expression.as_call()?;
        let callee = unwrap(callee_of(node)?);
        let method =
            callee.as_member().filter(|_| node.args.iter().all(|it| it.spread.is_none()))?;
        let argument = |index: usize| node.args.get(index).map(|it| &*it.expr);
        if is_test(callee) {
            self.context.survey.calls_in_sight.insert(NodeId::of(callee));
            self.test(expression, &method.obj, argument(0)?);
        } else if property_name(method) == Some("call") {
            let borrowed = unwrap(&method.obj);
            if is_test(borrowed) {
                self.context.survey.calls_in_sight.insert(NodeId::of(borrowed));
            } else {
                let binding = self.binding_of(borrowed)?;
                self.saved.get_mut(&binding)?.other_uses -= 1;
            }
            self.test(expression, argument(0)?, argument(1)?);
        }
        None
    }

    fn note_use(&mut self, node: Node) -> Option<()> {
        match node {
            Node::Expr(node) => return self.call(node),
            Node::Stmt(Stmt::ForIn(node)) => {
                let binding = self.binding_of(&node.right)?;
                self.enumerated.insert(NodeId::of(first_evaluated(&node.body)?), binding);
            }
            Node::Ident(name) if !self.saved.is_empty() => {
                let binding = self.binding_of_name(name)?;
                self.saved.get_mut(&binding)?.other_uses += 1;
            }
            _ => {}
        }
        None
    }
}

pub fn survey_reflection(context: &mut Context, body: &[ModuleItem]) {
    let mut reflection =
        Reflection { context, saved: FxHashMap::default(), enumerated: FxHashMap::default() };
    for item in body {
        for_each_node(item, |node| {
            if let Node::VarDecl(node) = node {
                node.decls.iter().for_each(|it| _ = reflection.declare(it));
            }
        });
    }
    let exported =
        body.iter().filter_map(|it| it.as_module_decl()?.as_export_decl()?.decl.as_var());
    for name in exported.flat_map(|node| &node.decls).filter_map(|it| it.name.as_ident()) {
        reflection.binding_of_name(name).and_then(|binding| reflection.saved.remove(&binding));
    }
    body.iter().for_each(|item| for_each_node(item, |node| _ = reflection.note_use(node)));
    let unused = reflection.saved.values().filter(|saved| saved.other_uses == 0);
    reflection.context.survey.calls_in_sight.extend(unused.map(|saved| saved.member));
}

/// Lowers an operand, and hides a bigint's fields if it is the object of an own-property test.
pub fn lower_operand(context: &mut Context, node: &mut Expr, usage: Use) {
    let is_tested = context.survey.tested_objects.remove(&NodeId::of(&*node));
    context.lower(node, usage);
    if is_tested {
        context.pass_through("withoutFields", node);
    }
}
