//! Follows the global object through a file, to see whether `BigInt` or its arrays may be read from
//! it where lowering cannot replace them. An installer too many only costs size, so this may guess.
//!
//! ```js
//! const root = typeof self === "object" ? self : global; root[name]    installGlobals()
//! module.exports = root                                                 installGlobalBigInt()
//! ```

use rustc_hash::FxHashSet;

use super::context::Context;
use super::global_aliases::{GlobalAliases, Holder, Reach};
use super::globals::is_global_object;
use super::patterns::property_key;
use super::specifiers::written_path_of_place;
use crate::ast::inspect::{callee_of, property_name, string_value, unwrap};
use crate::ast::place::{Member, Place};
use crate::infer::{BindingId, BindingKind, OBJECT, STRING, may_be};
use crate::nodes::{Node, for_each_node};
use crate::rules::RULES;
use crate::swc::ArrowBody;
use crate::swc::ast::*;

/// A later alias shows only in the next pass. Real files need two.
const MAX_PASSES: usize = 4;

/// Whether a string that is put together from these parts may be one of the names.
fn may_form_name(start: Option<&str>, end: Option<&str>) -> bool {
    let (start, end) = (start.unwrap_or_default(), end.unwrap_or_default());
    RULES.replaced_globals.keys().any(|name| name.starts_with(start) && name.ends_with(end))
}

struct Tracker<'a> {
    context: &'a Context<'a>,
    /// The one for the arrays sorts last, and does the other's work too.
    installer: Option<&'static str>,
    aliases: GlobalAliases<'a>,
    /// Constants that are none of the names.
    other_keys: FxHashSet<BindingId>,
}

impl Tracker<'_> {
    /// The value goes where we cannot follow. An exported `window` is meant as the global object too.
    fn escape(&mut self, reach: Reach, least: Reach) {
        if reach >= least {
            self.need(Some("BigInt"));
        }
    }

    fn pass_on(&mut self, value: &Expr) {
        self.escape(self.aliases.reach(value), Reach::Global);
    }

    fn need(&mut self, name: Option<&str>) {
        let rule = name.and_then(|name| RULES.replaced_globals.get(name));
        let needed = rule.filter(|rule| self.context.settings.features.lacks(rule.feature));
        self.installer = self.installer.max(needed.map(|rule| rule.install));
    }

    fn may_be_name(&self, wrapped: &Expr) -> bool {
        match unwrap(wrapped) {
            Expr::Tpl(Tpl { quasis, .. }) => {
                may_form_name(quasis.first().map(|it| &*it.raw), quasis.last().map(|it| &*it.raw))
            }
            Expr::Bin(node) if node.op == BinaryOp::Add => {
                may_form_name(string_value(&node.left), string_value(&node.right))
            }
            Expr::Ident(name)
                if self
                    .aliases
                    .binding_of(name)
                    .is_some_and(|it| self.other_keys.contains(&it)) =>
            {
                false
            }
            key => may_be(self.context.analysis.type_of(key), STRING | OBJECT),
        }
    }

    /// `name` is the key where it is spelled out, and `key` its expression where it is computed.
    fn read(&mut self, object: &Expr, name: Option<&str>, key: Option<&Expr>) {
        let matters = name.map_or(key.is_some(), |name| RULES.replaced_globals.contains_key(name));
        if !matters || self.aliases.reach(object) == Reach::None {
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
        let reach = self.aliases.reach(value);
        if let Some(Place::Name(name)) = target
            && let Some(binding) = self.aliases.binding_of(name)
        {
            self.aliases.hold(Holder::Variable(binding), reach);
        } else if reach != Reach::None {
            let path = target.and_then(written_path_of_place).unwrap_or_default();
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
                let reach = receiver.map_or(Reach::Global, |it| self.aliases.reach(&it.expr));
                if let Some(body) = &function.body
                    && !is_new
                    && reach != Reach::None
                {
                    body.stmts
                        .iter()
                        .for_each(|statement| self.aliases.hold_this(statement, reach));
                }
            }
            _ if args.iter().any(|argument| self.aliases.reach(&argument.expr) != Reach::None) => {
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
        let binding = self.aliases.binding_of(node.name.as_ident()?)?;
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
                            self.escape(self.aliases.reach_of_name(name), Reach::Global)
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
}

pub fn find_globals_installer(context: &mut Context, body: &[ModuleItem]) -> Option<&'static str> {
    let mut tracker = Tracker {
        context,
        installer: None,
        aliases: GlobalAliases::new(context),
        other_keys: FxHashSet::default(),
    };
    for item in body {
        match item {
            ModuleItem::ModuleDecl(ModuleDecl::Import(node)) => tracker.aliases.import(node),
            ModuleItem::Stmt(node) if !context.analysis.facts.is_module => {
                tracker.aliases.hold_this(node, Reach::Window)
            }
            _ => {}
        }
    }
    for _ in 0..MAX_PASSES {
        tracker.aliases.has_learned = false;
        body.iter().for_each(|item| for_each_node(item, |node| tracker.visit(node)));
        if !tracker.aliases.has_learned {
            break;
        }
    }
    let declarations = body.iter().filter_map(ModuleItem::as_module_decl);
    let exported = declarations.filter_map(|node| tracker.aliases.exported_reach(node)).max();
    tracker.escape(exported.unwrap_or_default(), Reach::Window);
    let Tracker { installer, aliases, .. } = tracker;
    // Lowering does not see through these aliases, whatever name they started from.
    if !aliases.is_empty() {
        context.survey.passed_on.insert("window".into());
    }
    installer
}
