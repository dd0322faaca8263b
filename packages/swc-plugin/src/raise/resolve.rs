//! Which expressions are surely JSBI or the runtime, one of their functions, or a hoisted constant.

use rustc_hash::{FxHashMap, FxHashSet};

use super::constants::fold_constant;
use super::forms::Library;
use super::modules::{Classifier, inspects_module, is_interop, required_module, without_receiver};
use super::variables::Variables;
use crate::ast::inspect::{callee_of, key_name, property_name, sole_argument, unwrap};
use crate::nodes::{Node, for_each_node};
use crate::swc::ast::*;
use crate::swc::atoms::Atom;

#[derive(Clone)]
pub enum Value {
    /// A library, or a wrapper whose `default` leads to it.
    Library(Library),
    Member(Library, Atom),
    Constant(String),
}

impl Value {
    pub fn is_jsbi(&self) -> bool {
        matches!(self, Self::Library(Library::Jsbi) | Self::Member(Library::Jsbi, _))
    }
}

/// Each name that a pattern binds, and the properties that lead to it from the initialiser. None
/// unless the pattern is made of plain keys and names alone.
pub fn bound_names(pattern: &Pat) -> Option<Vec<(&Ident, Vec<&str>)>> {
    if let Pat::Ident(name) = pattern {
        return Some(vec![(&name.id, Vec::new())]);
    }
    let mut names = Vec::new();
    for property in &pattern.as_object()?.props {
        match property {
            ObjectPatProp::Assign(AssignPatProp { key, value: None, .. }) => {
                names.push((&key.id, vec![key.sym.as_str()]));
            }
            ObjectPatProp::KeyValue(property) => {
                let key = key_name(&property.key)?;
                let inner = bound_names(&property.value)?.into_iter();
                names.extend(inner.map(|(name, path)| (name, [vec![key], path].concat())));
            }
            _ => return None,
        }
    }
    Some(names)
}

/// The property that an assignment or a `delete` changes.
fn written_member(node: &Expr) -> Option<&MemberExpr> {
    match node {
        Expr::Assign(assignment) => assignment.left.as_simple()?.as_member(),
        Expr::Unary(UnaryExpr { op: UnaryOp::Delete, arg, .. }) => unwrap(arg).as_member(),
        _ => None,
    }
}

pub struct Resolver<'a> {
    pub classifier: Classifier<'a>,
    pub variables: Variables,
    /// Whether the file may be lowered code.
    pub sees_runtime: bool,
    /// Variables that are given a known value once and for all.
    pub aliases: FxHashMap<Id, Value>,
    /// Properties that the file overwrites on a library, so that their names prove nothing.
    patched: FxHashSet<Atom>,
    /// Functions with the body of an interop helper.
    inspectors: FxHashSet<Id>,
}

impl<'a> Resolver<'a> {
    pub fn new(classifier: Classifier<'a>, variables: Variables, sees_runtime: bool) -> Self {
        let (aliases, patched, inspectors) = Default::default();
        Self { classifier, variables, sees_runtime, aliases, patched, inspectors }
    }

    /// `imported` has the values of the file's import bindings.
    pub fn find_aliases(&mut self, items: &Vec<ModuleItem>, imported: &FxHashMap<Id, Value>) {
        for_each_node(items, |node| {
            if let Node::FnDecl(declaration) = node
                && inspects_module(&declaration.function)
            {
                self.inspectors.insert(declaration.ident.to_id());
            }
        });
        self.follow(items, imported);
        let mut patched = FxHashSet::default();
        for_each_node(items, |node| {
            if let Node::Expr(expression) = node
                && let Some(member) = written_member(expression)
                && self.member(member).is_some()
            {
                patched.extend(property_name(member).map(Atom::from));
            }
        });
        if !patched.is_empty() {
            self.patched = patched;
            self.follow(items, imported);
        }
    }

    pub fn resolve(&self, expression: &Expr) -> Option<Value> {
        match without_receiver(expression) {
            Expr::Ident(name) => self.aliases.get(&name.to_id()).cloned(),
            Expr::Member(member) => self.member(member),
            Expr::Object(object) => {
                let [PropOrSpread::Prop(property)] = &object.props[..] else { return None };
                let KeyValueProp { key, value } = property.as_key_value()?;
                let value = self.resolve(value).filter(|_| key_name(key) == Some("default"))?;
                matches!(value, Value::Library(_)).then_some(value)
            }
            // `_copy || _helper`, in a function that may run before the copy is made.
            Expr::Bin(BinExpr { op: BinaryOp::LogicalOr, left, right, .. })
                if left.is_ident() && !right.is_bin() =>
            {
                match (self.resolve(left)?, self.resolve(right)?) {
                    (Value::Member(_, copy), Value::Member(library, name)) if copy == name => {
                        Some(Value::Member(library, name))
                    }
                    _ => None,
                }
            }
            Expr::Call(call) => self.result(call),
            _ => None,
        }
    }

    /// The name of the runtime's function that the call is of.
    pub fn called_helper(&self, node: &CallExpr) -> Option<Atom> {
        match self.resolve(callee_of(node)?)? {
            Value::Member(Library::Runtime, name) => Some(name),
            _ => None,
        }
    }

    fn follow(&mut self, items: &Vec<ModuleItem>, imported: &FxHashMap<Id, Value>) {
        self.aliases = imported.clone();
        // A function may alias a variable that is declared below it.
        let mut known = None;
        while known.replace(self.aliases.len()) != Some(self.aliases.len()) {
            for_each_node(items, |node| {
                for declarator in if let Node::VarDecl(node) = node { &node.decls[..] } else { &[] }
                {
                    self.bind(declarator);
                }
            });
        }
    }

    fn bind(&mut self, declarator: &VarDeclarator) {
        let Some(init) = &declarator.init else { return };
        let Some(value) = self.resolve(init) else { return };
        // A copy of a constant is a variable of the program's own: `const zero = _0n`.
        if matches!(value, Value::Constant(_)) && unwrap(init).is_ident() {
            return;
        }
        for (name, path) in bound_names(&declarator.name).unwrap_or_default() {
            let bound =
                path.iter().try_fold(value.clone(), |object, key| self.property(object, key));
            if let Some(bound) = bound.filter(|_| self.variables.is_written_once(name)) {
                self.aliases.insert(name.to_id(), bound);
            }
        }
    }

    fn member(&self, node: &MemberExpr) -> Option<Value> {
        self.property(self.resolve(&node.obj)?, property_name(node)?)
    }

    fn property(&self, object: Value, name: &str) -> Option<Value> {
        let Value::Library(library) = object else { return None };
        let value = if name == "default" { object } else { Value::Member(library, name.into()) };
        (!self.patched.contains(&Atom::from(name))).then_some(value)
    }

    fn result(&self, node: &CallExpr) -> Option<Value> {
        if let Some(library) = self.classifier.classify(required_module(node)) {
            return Some(Value::Library(library));
        }
        let argument = &node.args.first().filter(|first| first.spread.is_none())?.expr;
        let (helper, digits) = match self.resolve(argument) {
            Some(inner @ Value::Library(_)) => {
                return is_interop(callee_of(node)?, &self.inspectors).then_some(inner);
            }
            Some(Value::Constant(digits)) if argument.is_call() && !digits.starts_with('-') => {
                ("negate", format!("-{digits}"))
            }
            _ => ("literal", fold_constant(argument)?),
        };
        sole_argument(node)?;
        (self.called_helper(node)? == helper).then_some(Value::Constant(digits))
    }
}
