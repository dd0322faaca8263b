//! Follows the global object through a file, to see whether `BigInt` or its arrays may be read from
//! it where lowering cannot replace them. An installer too many only costs size, so this may guess.
//!
//! ```js
//! const root = typeof self === "object" ? self : global; root[name]    installGlobals()
//! module.exports = root                                                 installGlobalBigInt()
//! ```

use rustc_hash::{FxHashMap, FxHashSet};

use super::context::Context;
use super::globals::is_global_object;
use super::patterns::property_key;
use super::pure_polyfills::polyfill_path;
use super::specifiers::spelling_of_place;
use crate::ast::children::visit_children;
use crate::ast::identity::NodeId;
use crate::ast::inspect::{callee_of, property_name, string_value, unwrap};
use crate::ast::place::{Member, Place};
use crate::infer::{BindingId, BindingKind, OBJECT, STRING, may_be};
use crate::nodes::{Node, for_each_node};
use crate::raise::modules::required_module;
use crate::rules::RULES;
use crate::swc::ArrowBody;
use crate::swc::ast::*;

/// How a value may be the global object.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Reach {
    #[default]
    None,
    /// As `window`, which pages pass around for its own sake.
    Window,
    /// By a name or an idiom whose purpose is to find standard globals.
    Global,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holder {
    Variable(BindingId),
    This(NodeId),
}

/// A later alias shows only in the next pass. Real files need two.
const MAX_PASSES: usize = 4;

fn is_global_polyfill(specifier: Option<&str>) -> bool {
    polyfill_path(specifier) == Some(RULES.pure_polyfills.global_object)
}

/// Whether a string that is put together from these parts may be one of the names.
fn may_spell_name(start: Option<&str>, end: Option<&str>) -> bool {
    let (start, end) = (start.unwrap_or_default(), end.unwrap_or_default());
    RULES.replaced_globals.keys().any(|name| name.starts_with(start) && name.ends_with(end))
}

/// `Function("return this")()`, `eval("this")`, and the polyfill, also inside an interop helper.
fn returns_global(node: &CallExpr) -> Option<bool> {
    let maker_args = match callee_of(node).map(unwrap) {
        Some(Expr::Call(maker)) => Some(&maker.args[..]),
        Some(Expr::New(maker)) => Some(maker.args.as_deref().unwrap_or_default()),
        _ => None,
    };
    let first = &maker_args.unwrap_or(&node.args).first()?.expr;
    let text = string_value(first).map(str::trim);
    if maker_args.is_some() {
        return Some(text?.starts_with("return this"));
    }
    let required = required_module(node).or_else(|| required_module(first.as_call()?));
    Some(text == Some("this") || is_global_polyfill(required))
}

struct Tracker<'a> {
    context: &'a Context<'a>,
    /// The one for the arrays sorts last, and does the other's work too.
    installer: Option<&'static str>,
    holders: FxHashMap<Holder, Reach>,
    /// Constants that are none of the names.
    other_keys: FxHashSet<BindingId>,
    has_learned: bool,
}

impl Tracker<'_> {
    fn binding_of(&self, name: &Ident) -> Option<BindingId> {
        Some(self.context.analysis.facts.reference(name)?.binding)
    }

    fn held(&self, holder: Holder) -> Reach {
        self.holders.get(&holder).copied().unwrap_or_default()
    }

    fn reach_of_name(&self, name: &Ident) -> Reach {
        match self.binding_of(name) {
            Some(binding) => self.held(Holder::Variable(binding)),
            None if name.sym == "window" => Reach::Window,
            None if RULES.global_objects.contains(&*name.sym) => Reach::Global,
            None => Reach::None,
        }
    }

    fn reach(&self, wrapped: &Expr) -> Reach {
        let node = unwrap(wrapped);
        if let Some(Member { object: Some(object), name: Some(name), .. }) = Member::of(node) {
            let is_same = RULES.global_objects.contains(name) || name == "default";
            return if is_same { self.reach(object) } else { Reach::None };
        }
        match node {
            Expr::Ident(name) => self.reach_of_name(name),
            Expr::This(_) => self.held(Holder::This(NodeId::of(node))),
            Expr::Cond(node) => self.reach(&node.cons).max(self.reach(&node.alt)),
            Expr::Bin(node) if node.op == BinaryOp::LogicalAnd => self.reach(&node.right),
            Expr::Bin(node) if node.op.may_short_circuit() => {
                self.reach(&node.right).max(self.reach(&node.left))
            }
            Expr::Seq(node) => node.exprs.last().map_or(Reach::None, |last| self.reach(last)),
            Expr::Assign(node) => self.reach(&node.right),
            Expr::Call(node) if returns_global(node) == Some(true) => Reach::Global,
            _ => Reach::None,
        }
    }

    fn hold(&mut self, holder: Holder, reach: Reach) {
        if reach > self.held(holder) {
            self.holders.insert(holder, reach);
            self.has_learned = true;
        }
    }

    fn hold_this_in(&mut self, wrapped: &Expr, reach: Reach) {
        match unwrap(wrapped) {
            node @ Expr::This(_) => self.hold(Holder::This(NodeId::of(node)), reach),
            Expr::Assign(node) => self.hold_this_in(&node.right, reach),
            node => visit_children(node, &mut |child| self.hold_this_in(child, reach)),
        }
    }

    /// Gives a reach to `this` in the plainest statements of a function or a script.
    fn hold_this(&mut self, statement: &Stmt, reach: Reach) {
        match statement {
            Stmt::Expr(node) => self.hold_this_in(&node.expr, reach),
            Stmt::Return(ReturnStmt { arg: Some(value), .. }) => self.hold_this_in(value, reach),
            Stmt::Decl(Decl::Var(node)) => {
                let values = node.decls.iter().filter_map(|it| it.init.as_deref());
                values.for_each(|value| self.hold_this_in(value, reach));
            }
            _ => {}
        }
    }

    /// The value goes where we cannot follow. An exported `window` is meant as the global object too.
    fn escape(&mut self, reach: Reach, least: Reach) {
        if reach >= least {
            self.need(Some("BigInt"));
        }
    }

    fn pass_on(&mut self, value: &Expr) {
        self.escape(self.reach(value), Reach::Global);
    }

    fn need(&mut self, name: Option<&str>) {
        let rule = name.and_then(|name| RULES.replaced_globals.get(name));
        let needed = rule.filter(|rule| self.context.settings.features.lacks(rule.feature));
        self.installer = self.installer.max(needed.map(|rule| rule.install));
    }

    fn may_be_name(&self, wrapped: &Expr) -> bool {
        match unwrap(wrapped) {
            Expr::Tpl(Tpl { quasis, .. }) => {
                may_spell_name(quasis.first().map(|it| &*it.raw), quasis.last().map(|it| &*it.raw))
            }
            Expr::Bin(node) if node.op == BinaryOp::Add => {
                may_spell_name(string_value(&node.left), string_value(&node.right))
            }
            Expr::Ident(name)
                if self.binding_of(name).is_some_and(|it| self.other_keys.contains(&it)) =>
            {
                false
            }
            key => may_be(self.context.analysis.type_of(key), STRING | OBJECT),
        }
    }

    /// `name` is the key where it is spelled out, and `key` its expression where it is computed.
    fn read(&mut self, object: &Expr, name: Option<&str>, key: Option<&Expr>) {
        let matters = name.map_or(key.is_some(), |name| RULES.replaced_globals.contains_key(name));
        if !matters || self.reach(object) == Reach::None {
            return;
        }
        if name.is_none() && key.is_some_and(|key| self.may_be_name(key)) {
            self.need(Some("BigInt64Array"));
        } else if !is_global_object(self.context, object) {
            self.need(name);
        }
    }

    fn read_member(&mut self, node: &MemberExpr) {
        self.read(&node.obj, property_name(node), node.prop.as_computed().map(|key| &*key.expr));
    }

    fn destructure(&mut self, pattern: &ObjectPat, value: &Expr) {
        for property in &pattern.props {
            let key = property.as_key_value().and_then(|it| it.key.as_computed());
            self.read(value, property_key(property), key.map(|key| &*key.expr));
        }
    }

    fn assign(&mut self, target: Option<Place>, value: &Expr) {
        let reach = self.reach(value);
        if let Some(Place::Name(name)) = target
            && let Some(binding) = self.binding_of(name)
        {
            self.hold(Holder::Variable(binding), reach);
        } else if reach != Reach::None {
            let path = target.and_then(spelling_of_place).unwrap_or_default();
            let owner = path.strip_prefix("module.").unwrap_or(&path).split('.').next();
            self.escape(
                reach,
                if owner == Some("exports") { Reach::Window } else { Reach::Global },
            );
        }
    }

    fn bind(&mut self, pattern: &Pat, value: &Expr) {
        match pattern {
            Pat::Object(pattern) => self.destructure(pattern, value),
            _ => self.assign(pattern.as_ident().map(|name| Place::Name(&name.id)), value),
        }
    }

    /// A function that is called on the spot takes the arguments into its parameters.
    fn call(&mut self, callee: Option<&Expr>, args: &[ExprOrSpread], is_new: bool) {
        let borrowed = callee.and_then(Member::of).filter(|member| member.name == Some("call"));
        let values = args.iter().skip(borrowed.is_some().into()).map(|argument| &*argument.expr);
        match borrowed.map_or(callee, |member| member.object).map(unwrap) {
            Some(Expr::Arrow(node)) => {
                node.params.iter().zip(values).for_each(|(param, value)| self.bind(param, value))
            }
            Some(Expr::Fn(FnExpr { function, .. })) => {
                function
                    .params
                    .iter()
                    .zip(values)
                    .for_each(|(it, value)| self.bind(&it.pat, value));
                let receiver = borrowed.and(args.first());
                let reach = receiver.map_or(Reach::Global, |it| self.reach(&it.expr));
                if let Some(body) = &function.body
                    && !is_new
                    && reach != Reach::None
                {
                    body.stmts.iter().for_each(|statement| self.hold_this(statement, reach));
                }
            }
            _ if args.iter().any(|argument| self.reach(&argument.expr) != Reach::None) => {
                for argument in args {
                    self.pass_on(&argument.expr);
                    self.need(string_value(&argument.expr));
                }
            }
            _ => {}
        }
    }

    fn declare(&mut self, node: &VarDeclarator) -> Option<()> {
        let value = node.init.as_deref()?;
        self.bind(&node.name, value);
        let binding = self.binding_of(node.name.as_ident()?)?;
        if self.context.analysis.facts.bindings[binding].kind == BindingKind::Const
            && !RULES.replaced_globals.contains_key(string_value(value)?)
        {
            self.other_keys.insert(binding);
        }
        None
    }

    fn visit_expression(&mut self, expression: &Expr) {
        match expression {
            Expr::Member(node) => self.read_member(node),
            Expr::OptChain(chain) => {
                chain.base.as_member().into_iter().for_each(|it| self.read_member(it))
            }
            Expr::Bin(node) if node.op == BinaryOp::In => {
                self.read(&node.right, string_value(&node.left), Some(&node.left))
            }
            Expr::Assign(node) => match &node.left {
                AssignTarget::Pat(AssignTargetPat::Object(it)) => self.destructure(it, &node.right),
                left => self.assign(left.as_simple().and_then(Place::of_target), &node.right),
            },
            Expr::Call(node) => self.call(callee_of(node), &node.args, false),
            Expr::New(node) => {
                self.call(Some(&node.callee), node.args.as_deref().unwrap_or_default(), true)
            }
            Expr::Arrow(node) => {
                if let ArrowBody::Expr(result) = &*node.body {
                    self.pass_on(result);
                }
            }
            Expr::Array(node) => node.elems.iter().flatten().for_each(|it| self.pass_on(&it.expr)),
            Expr::Object(node) => {
                for property in node.props.iter().filter_map(PropOrSpread::as_prop) {
                    match &**property {
                        Prop::KeyValue(item) => self.pass_on(&item.value),
                        Prop::Shorthand(name) => {
                            self.escape(self.reach_of_name(name), Reach::Global)
                        }
                        _ => {}
                    }
                }
            }
            _ => {}
        }
    }

    fn visit(&mut self, node: Node) {
        match node {
            Node::Expr(node) => self.visit_expression(node),
            Node::VarDecl(node) => node.decls.iter().for_each(|it| _ = self.declare(it)),
            Node::Stmt(Stmt::Return(ReturnStmt { arg: Some(value), .. })) => self.pass_on(value),
            _ => {}
        }
    }

    fn import(&mut self, node: &ImportDecl) {
        for specifier in &node.specifiers {
            if let Some(binding) = self.binding_of(specifier.local())
                && is_global_polyfill(node.src.value.as_str())
            {
                self.hold(Holder::Variable(binding), Reach::Global);
            }
        }
    }

    fn exported_reach(&self, declaration: &ModuleDecl) -> Option<Reach> {
        match declaration {
            ModuleDecl::ExportDefaultExpr(node) => Some(self.reach(&node.expr)),
            ModuleDecl::ExportDecl(node) => {
                let values = node.decl.as_var()?.decls.iter().filter_map(|it| it.init.as_deref());
                values.map(|value| self.reach(value)).max()
            }
            ModuleDecl::ExportNamed(NamedExport { src: None, specifiers, .. }) => {
                let reach = |specifier: &ExportSpecifier| match &specifier.as_named()?.orig {
                    ModuleExportName::Ident(local) => Some(self.reach_of_name(local)),
                    _ => None,
                };
                specifiers.iter().filter_map(reach).max()
            }
            _ => None,
        }
    }
}

pub fn find_globals_installer(context: &mut Context, body: &[ModuleItem]) -> Option<&'static str> {
    let mut tracker = Tracker {
        context,
        installer: None,
        holders: FxHashMap::default(),
        other_keys: FxHashSet::default(),
        has_learned: false,
    };
    for item in body {
        match item {
            ModuleItem::ModuleDecl(ModuleDecl::Import(node)) => tracker.import(node),
            ModuleItem::Stmt(node) if !context.analysis.facts.is_module => {
                tracker.hold_this(node, Reach::Window)
            }
            _ => {}
        }
    }
    for _ in 0..MAX_PASSES {
        tracker.has_learned = false;
        body.iter().for_each(|item| for_each_node(item, |node| tracker.visit(node)));
        if !tracker.has_learned {
            break;
        }
    }
    let declarations = body.iter().filter_map(ModuleItem::as_module_decl);
    let exported = declarations.filter_map(|node| tracker.exported_reach(node)).max();
    tracker.escape(exported.unwrap_or_default(), Reach::Window);
    let Tracker { installer, holders, .. } = tracker;
    // Lowering does not see through these aliases, whatever name they started from.
    if !holders.is_empty() {
        context.survey.passed_on.insert("window".into());
    }
    installer
}
