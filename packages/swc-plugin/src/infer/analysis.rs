//! The types that each expression and binding can have.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::bindings::FileFacts;
use super::cells::{Cell, Cells, Rule, fixed};
use super::globals::{
    GlobalPath, MAX_STEPS, global_path, no_aliases, result_of_global, type_of_global,
};
use super::scope::{BindingId, FunctionId};
use super::types::*;
use crate::ast::identity::NodeId;
use crate::ast::inspect::{callee_of, property_name, unwrap};
use crate::ast::place::{Member, Place};
use crate::rules::RULES;
use crate::swc::ast::{AssignExpr, BinaryOp, CallExpr, Expr, Ident, Lit, UnaryOp};

/// What is known of a binding's value. The last four need a value that is given once and for all.
pub(super) struct Variable {
    /// All that it ever holds.
    pub cell: Cell,
    pub is_reassigned: bool,
    pub has_one_source: bool,
    pub function: Option<FunctionId>,
    /// Whether it is likely to be the constructor `Function`.
    pub may_hold_function: bool,
    pub is_class_or_function: bool,
    pub alias: Option<GlobalPath>,
}

/// Nodes are known by their address, so ask about one before moving it or rewriting its parts.
pub struct Analysis {
    pub facts: FileFacts,
    /// Whether Number-only arithmetic must also expect an object that converts to a bigint.
    pub exact_coercion: bool,
    repairs_pow: bool,
    pub(super) variables: Vec<Variable>,
    /// For each function, what a call returns.
    pub(super) results: Vec<Cell>,
    cells: RefCell<Cells>,
    expression_cells: RefCell<FxHashMap<NodeId, Cell>>,
    /// What a variable holds at each mention of it.
    reads: RefCell<FxHashMap<NodeId, Cell>>,
}

fn type_of_literal(literal: &Lit) -> Types {
    match literal {
        Lit::Num(_) => NUMBER,
        Lit::BigInt(_) => BIGINT,
        Lit::Str(_) => STRING,
        Lit::Null(_) => NULLISH,
        Lit::Bool(_) => OTHER,
        Lit::Regex(_) => OBJECT,
        _ => ANY,
    }
}

/// The object, and the result if that is a string, of a call that may be of a string's method.
fn string_method(call: &CallExpr) -> Option<(&Expr, Types)> {
    let callee = unwrap(callee_of(call)?).as_member()?;
    let name = property_name(callee)?;
    let (result, _) = RULES.string_methods.iter().find(|(_, names)| names.contains(&name))?;
    Some((&callee.obj, types_by_name(result)))
}

impl Analysis {
    pub(super) fn new(
        facts: FileFacts,
        cells: Cells,
        variables: Vec<Variable>,
        results: Vec<Cell>,
        exact_coercion: bool,
        repairs_pow: bool,
    ) -> Self {
        let cells = RefCell::new(cells);
        let (expression_cells, reads) = Default::default();
        Self {
            facts,
            exact_coercion,
            repairs_pow,
            variables,
            results,
            cells,
            expression_cells,
            reads,
        }
    }

    pub fn type_of(&self, node: &Expr) -> Types {
        self.types(self.cell_of(node))
    }

    pub fn type_of_place(&self, place: Place) -> Types {
        self.types(self.place_cell(place))
    }

    /// What calling the expression may return.
    pub fn result_of(&self, callee: &Expr) -> Types {
        self.types(self.result_cell(callee))
    }

    pub fn result_of_place(&self, callee: Place) -> Types {
        self.types(self.place_result_cell(callee))
    }

    pub fn result_of_method(&self, function: NodeId) -> Types {
        self.facts.functions.get(&function).map_or(ANY, |&id| self.types(self.results[id]))
    }

    /// The standard global that the expression surely is, such as "Object.keys".
    pub fn global_path(&self, node: &Expr) -> Option<String> {
        self.global_path_of_place(Place::of(node)?)
    }

    pub fn global_path_of_place(&self, place: Place) -> Option<String> {
        self.path_through_aliases(place).map(|path| path.text)
    }

    /// The global that a place spells out, with no variable on the way.
    pub fn direct_global_path(&self, place: Place) -> Option<String> {
        global_path(&self.facts, place, &no_aliases, MAX_STEPS).map(|path| path.text)
    }

    /// Whether the expression names a class or a `function` that nothing replaces.
    pub fn is_class_or_function(&self, node: &Expr) -> bool {
        let variable = unwrap(node).as_ident().and_then(|name| self.variable(name));
        variable.is_some_and(|variable| variable.is_class_or_function)
    }

    pub fn has_one_source(&self, binding: BindingId) -> bool {
        self.variables[binding].has_one_source
    }

    pub(super) fn may_hold_function(&self, name: &Ident) -> bool {
        self.variable(name).is_some_and(|variable| variable.may_hold_function)
    }

    /// The operands, if the option `repairPow` makes a power of the call.
    fn repaired_operands<'a>(&self, call: &'a CallExpr) -> Option<(&'a Expr, &'a Expr)> {
        let [base, exponent, ..] = &call.args[..] else { return None };
        let is_pow = self.repairs_pow && self.global_path(callee_of(call)?)? == "Math.pow";
        is_pow.then_some((&base.expr, &exponent.expr))
    }

    /// Whether the callee is a standard function that refuses a bigint as its first argument.
    pub fn converts_to_number(&self, callee: &Expr) -> bool {
        // The option `repairPow` lets that one accept them.
        let converts = |path: String| path != "Math.pow" && RULES.number_functions.contains(&*path);
        self.global_path(callee).is_some_and(converts)
    }

    pub(super) fn note_read(&self, name: &Ident, cell: Cell) {
        self.reads.borrow_mut().insert(NodeId::of(name), cell);
    }

    pub(super) fn new_cell(&self) -> Cell {
        self.cells.borrow_mut().variable()
    }

    pub(super) fn flow(&self, source: Cell, target: Cell) {
        self.cells.borrow_mut().flow(source, target);
    }

    fn types(&self, cell: Cell) -> Types {
        self.cells.borrow().types(cell)
    }

    pub(super) fn derived(&self, left: Cell, right: Cell, rule: Rule) -> Cell {
        self.cells.borrow_mut().derived(left, right, rule)
    }

    fn variable(&self, name: &Ident) -> Option<&Variable> {
        Some(&self.variables[self.facts.reference(name)?.binding])
    }

    fn path_through_aliases(&self, place: Place) -> Option<GlobalPath> {
        let aliases = |binding: BindingId, steps| {
            self.variables[binding].alias.clone().filter(|path| path.steps <= steps)
        };
        global_path(&self.facts, place, &aliases, MAX_STEPS)
    }

    fn result_cell(&self, callee: &Expr) -> Cell {
        match self.facts.function(callee) {
            Some(function) => self.results[function],
            None => Place::of(callee).map_or(fixed(ANY), |place| self.place_result_cell(place)),
        }
    }

    fn place_result_cell(&self, callee: Place) -> Cell {
        if let Place::Name(name) = callee
            && let Some(function) = self.variable(name).and_then(|variable| variable.function)
        {
            return self.results[function];
        }
        fixed(result_of_global(self.path_through_aliases(callee)))
    }

    pub(super) fn place_cell(&self, place: Place) -> Cell {
        if let Place::Name(name) = place
            && let Some(variable) = self.variable(name)
        {
            return self.reads.borrow().get(&NodeId::of(name)).copied().unwrap_or(variable.cell);
        }
        let path = global_path(&self.facts, place, &no_aliases, MAX_STEPS);
        match place {
            _ if path.as_ref().is_some_and(|path| path.text == "arguments.length") => fixed(NUMBER),
            Place::Member(Member {
                object: Some(object),
                name: Some("length"),
                optional: None,
            }) => self.derived(self.cell_of(object), fixed(NUMBER), if_string),
            _ => fixed(type_of_global(path)),
        }
    }

    pub(super) fn cell_of(&self, wrapped: &Expr) -> Cell {
        let node = unwrap(wrapped);
        match node {
            Expr::Lit(literal) => fixed(type_of_literal(literal)),
            Expr::Tpl(_) => fixed(STRING),
            Expr::Array(_) | Expr::Object(_) | Expr::New(_) => fixed(OBJECT),
            Expr::Arrow(_) | Expr::Fn(_) | Expr::Class(_) => fixed(OBJECT),
            Expr::Ident(_) | Expr::Member(_) => {
                Place::of(node).map_or(fixed(ANY), |place| self.place_cell(place))
            }
            Expr::Call(call)
                if string_method(call).is_none() && self.repaired_operands(call).is_none() =>
            {
                call.callee.as_expr().map_or(fixed(ANY), |callee| self.result_cell(callee))
            }
            _ => {
                let known = self.expression_cells.borrow().get(&NodeId::of(node)).copied();
                known.unwrap_or_else(|| {
                    let cell = self.create_cell(node);
                    self.expression_cells.borrow_mut().insert(NodeId::of(node), cell);
                    cell
                })
            }
        }
    }

    fn create_cell(&self, node: &Expr) -> Cell {
        match node {
            Expr::Bin(node) => {
                self.operator_cell(node.op, &|| self.cell_of(&node.left), &node.right)
            }
            Expr::Assign(node) => self.assignment_cell(node),
            Expr::Call(call) => match self.repaired_operands(call) {
                Some((base, exponent)) => {
                    self.operator_cell(BinaryOp::Exp, &|| self.cell_of(base), exponent)
                }
                None => string_method(call).map_or(fixed(ANY), |(object, types)| {
                    self.derived(self.cell_of(object), fixed(types), if_string)
                }),
            },
            Expr::Unary(node) => match node.op {
                UnaryOp::Plus => fixed(NUMBER),
                UnaryOp::Bang | UnaryOp::Delete => fixed(OTHER),
                UnaryOp::TypeOf => fixed(STRING),
                UnaryOp::Void => fixed(NULLISH),
                _ => self.numeric_cell(&node.arg),
            },
            Expr::Update(node) => self.numeric_cell(&node.arg),
            Expr::Cond(node) => {
                self.derived(self.cell_of(&node.cons), self.cell_of(&node.alt), union)
            }
            Expr::Seq(node) => node.exprs.last().map_or(fixed(ANY), |last| self.cell_of(last)),
            _ => fixed(ANY),
        }
    }

    fn numeric_cell(&self, argument: &Expr) -> Cell {
        let operand = self.cell_of(argument);
        self.derived(operand, operand, numeric_result)
    }

    fn assignment_cell(&self, node: &AssignExpr) -> Cell {
        let Some(operator) = node.op.to_update() else { return self.cell_of(&node.right) };
        let target = node.left.as_simple().and_then(Place::of_target);
        let left = || target.map_or(fixed(ANY), |place| self.place_cell(place));
        self.operator_cell(operator, &left, &node.right)
    }

    fn operator_cell(&self, operator: BinaryOp, left: &dyn Fn() -> Cell, right: &Expr) -> Cell {
        let rule = match operator {
            BinaryOp::ZeroFillRShift => return fixed(NUMBER),
            BinaryOp::Add => addition_result,
            _ if operator.may_short_circuit() => union,
            _ if RULES.arithmetic.contains_key(operator.as_str()) => numeric_result,
            _ => return fixed(OTHER),
        };
        self.derived(left(), self.cell_of(right), rule)
    }
}
