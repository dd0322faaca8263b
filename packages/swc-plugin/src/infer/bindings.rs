//! Resolves each name of a file to its binding, and works out who else can reach the binding.

use rustc_hash::{FxHashMap, FxHashSet};

use super::collect::{Collector, NameUse, Role};
use super::scope::{
    Binding, BindingId, BindingKind, FunctionFacts, FunctionId, ScopeId, Scopes, Source, TOP,
};
use crate::ast::identity::NodeId;
use crate::ast::inspect::unwrap;
use crate::swc::ast::{CallExpr, Expr, Ident, Program};
use crate::swc::atoms::Atom;
use crate::swc::common::Spanned;

const COMMONJS_GLOBALS: [&str; 3] = ["require", "module", "exports"];

#[derive(Clone, Copy)]
pub struct Reference {
    pub binding: BindingId,
    /// Whether the reference is in the function that declares the binding.
    pub local: bool,
}

#[derive(PartialEq)]
enum HiddenBy {
    With,
    Eval,
}

pub struct FileFacts {
    /// Identifiers that are missing here are globals.
    references: FxHashMap<NodeId, Reference>,
    hidden_globals: FxHashMap<NodeId, HiddenBy>,
    pub bindings: Vec<Binding>,
    pub functions: FxHashMap<NodeId, FunctionId>,
    top_level: FxHashMap<Atom, BindingId>,
    /// Every name that is declared or used, so that generated ones can avoid them.
    pub names: FxHashSet<Atom>,
    /// Whether the file loads other modules with `import`, as opposed to `require`.
    pub is_module: bool,
    pub defines_value_of: bool,
    pub has_jsx: bool,
}

impl FileFacts {
    pub fn reference(&self, name: &Ident) -> Option<Reference> {
        self.references.get(&NodeId::of(name)).copied()
    }

    /// Whether the name is a global that a `with` or an `eval` may hide behind a variable of its own.
    pub fn is_hidden_global(&self, name: &Ident) -> bool {
        self.hidden_globals.contains_key(&NodeId::of(name))
    }

    pub fn is_hidden_by_eval_alone(&self, name: &Ident) -> bool {
        self.hidden_globals.get(&NodeId::of(name)) == Some(&HiddenBy::Eval)
    }

    pub fn binding_of(&self, name: &Ident) -> Option<&Binding> {
        Some(&self.bindings[self.reference(name)?.binding])
    }

    /// The function that an expression spells out.
    pub fn function(&self, expression: &Expr) -> Option<FunctionId> {
        let node = match unwrap(expression) {
            Expr::Fn(node) => NodeId::of(&*node.function),
            Expr::Arrow(node) => NodeId::of(node),
            _ => return None,
        };
        self.functions.get(&node).copied()
    }

    pub fn top_level(&self, name: &str) -> Option<&Binding> {
        Some(&self.bindings[*self.top_level.get(&Atom::from(name))?])
    }
}

/// Where values come from and go. This borrows the tree, so it ends before any rewrite.
pub struct Flows<'a> {
    /// For each binding, the places that give it a value.
    pub sources: Vec<Vec<Source<'a>>>,
    /// For each binding, the calls that have it as their callee.
    pub calls: Vec<Vec<&'a CallExpr>>,
    pub functions: Vec<FunctionFacts<'a>>,
}

impl<'a> Flows<'a> {
    /// The one source of a binding that nothing reassigns.
    pub fn sole_source(&self, facts: &FileFacts, binding: BindingId) -> Option<Source<'a>> {
        match self.sources[binding][..] {
            [source] if !facts.bindings[binding].opaque => Some(source),
            _ => None,
        }
    }

    fn make_room(&mut self, bindings: usize) {
        self.sources.resize_with(bindings, Vec::new);
        self.calls.resize_with(bindings, Vec::new);
    }

    fn record(&mut self, binding: &mut Binding, reference: Reference, role: Role<'a>) {
        match role {
            Role::Write(source) => {
                if !binding.has_source {
                    binding.definition = match source {
                        Source::Expression(node) => Some(node.unwrap_parens().span()),
                        Source::Declaration { span, .. } => Some(span),
                        _ => None,
                    };
                }
                binding.has_source = true;
                binding.written_elsewhere |= !reference.local;
                self.sources[reference.binding].push(source);
            }
            Role::Call(call) => self.calls[reference.binding].push(call),
            Role::Read => binding.escapes = true,
        }
    }
}

/// A direct eval can assign everything that it sees, and call it with anything.
fn expose_to_eval(scopes: &mut Scopes, start: ScopeId, exposed: &mut FxHashSet<ScopeId>) {
    let mut next = Some(start);
    while let Some(scope) = next.filter(|&scope| exposed.insert(scope)) {
        for &binding in scopes.all[scope].bindings.values() {
            scopes.bindings[binding].opaque = true;
        }
        next = scopes.all[scope].parent;
    }
}

fn note_arguments(scopes: &Scopes, start: ScopeId, functions: &mut [FunctionFacts]) {
    let mut enclosing = scopes.chain(start).filter_map(|scope| scope.function);
    if let Some(owner) = enclosing.find(|&function| !functions[function].is_arrow) {
        functions[owner].uses_arguments = true;
    }
}

/// A `var` of a parameter's name starts with the argument. `arguments[0]` can assign either.
fn mark_parameter_aliases(scopes: &mut Scopes, functions: &[FunctionFacts]) {
    for scope in &scopes.all {
        let parameters = scope.parent.map(|id| &scopes.all[id]).filter(|s| s.function.is_some());
        let uses_arguments = scope.function.is_some_and(|id| functions[id].uses_arguments);
        for (name, &id) in &scope.bindings {
            let binding = &mut scopes.bindings[id];
            binding.opaque |= binding.kind == BindingKind::Var
                && parameters.is_some_and(|scope| scope.bindings.contains_key(name));
            binding.written_elsewhere |= uses_arguments;
        }
    }
}

/// Other scripts of the page share these.
fn share_top_level(scopes: &mut Scopes) {
    for &id in scopes.all[TOP].bindings.values() {
        let binding = &mut scopes.bindings[id];
        binding.escapes = true;
        binding.opaque |= binding.kind != BindingKind::Const;
    }
}

pub fn resolve_bindings<'a>(
    program: &'a Program,
    filename: Option<&str>,
) -> (FileFacts, Flows<'a>) {
    let collector = Collector::of(program);
    // SWC parses everything as a module by default, so the file itself has to tell.
    let extension = filename.and_then(|name| name.rsplit_once('.')).map(|(_, end)| end);
    let surely_module = collector.has_module_syntax || matches!(extension, Some("mjs" | "mts"));
    let mut scopes = collector.scopes;
    let mut flows = Flows { sources: vec![], calls: vec![], functions: collector.functions };
    let mut references = FxHashMap::default();
    references.reserve(collector.uses.len());
    let mut names = FxHashSet::default();
    let mut exposed = FxHashSet::default();
    let mut uses_common_js = false;
    for &NameUse { node, scope, role } in &collector.uses {
        let binding = scopes.resolve(scope, node);
        names.insert(node.sym.clone());
        let name = &*node.sym;
        if name == "eval" && matches!(role, Role::Call(_)) {
            expose_to_eval(&mut scopes, scope, &mut exposed);
            // Outside modules, it can also declare variables.
            let var_scope = scopes.all[scope].var_scope;
            scopes.all[var_scope].hides_globals |= !surely_module;
        }
        if name == "arguments" {
            note_arguments(&scopes, scope, &mut flows.functions);
        }
        let Some(binding) = binding else {
            uses_common_js |= COMMONJS_GLOBALS.contains(&name);
            continue;
        };
        let reference = Reference { binding, local: scopes.in_same_activation(scope, binding) };
        scopes.bindings[binding].opaque |= name == "arguments";
        // Resolving may have declared a hoisted function.
        flows.make_room(scopes.bindings.len());
        flows.record(&mut scopes.bindings[binding], reference, role);
        references.insert(NodeId::of(node), reference);
    }
    mark_parameter_aliases(&mut scopes, &flows.functions);
    let hidden_globals = (collector.uses.iter())
        .filter(|it| !references.contains_key(&NodeId::of(it.node)))
        .filter(|it| scopes.chain(it.scope).any(|scope| scope.hides_globals))
        .map(|it| {
            let is_in_with = scopes.chain(it.scope).any(|scope| scope.dynamic);
            (NodeId::of(it.node), if is_in_with { HiddenBy::With } else { HiddenBy::Eval })
        })
        .collect();

    let common_js = uses_common_js || matches!(extension, Some("cjs" | "cts"));
    if !surely_module && !common_js {
        share_top_level(&mut scopes);
    }

    let facts = FileFacts {
        references,
        hidden_globals,
        top_level: std::mem::take(&mut scopes.all[TOP].bindings),
        bindings: scopes.bindings,
        functions: collector.function_ids,
        names,
        is_module: program.is_module() && (surely_module || !common_js),
        defines_value_of: collector.defines_value_of,
        has_jsx: collector.has_jsx,
    };
    (facts, flows)
}
