//! `new` ignores a primitive that a constructor returns, but would take an emulated bigint for the
//! new object. A plain function pays for the check only if the file shows it to be a constructor.
//!
//! ```js
//! constructor() { return x; }    return asPrimitive(x);
//! function F() { return x; }     return typeof x === "object" && this instanceof F ? asPrimitive(x) : x;
//! ```

use rustc_hash::{FxHashMap, FxHashSet};

use super::context::{Context, Use};
use crate::ast::build;
use crate::ast::identity::NodeId;
use crate::ast::inspect::unwrap;
use crate::ast::place::Member;
use crate::infer::{BindingId, may_be_bigint};
use crate::nodes::{Node, for_each_node};
use crate::swc::ast::*;
use crate::swc::common::DUMMY_SP;

/// For each returned expression to check, the name of its function. A class's constructor needs none.
pub type ConstructorReturns = FxHashMap<NodeId, Option<Ident>>;

/// What the function itself returns, as far as that may be a bigint.
fn returns_of(context: &Context, body: &[Stmt]) -> Vec<NodeId> {
    let mut found = Vec::new();
    let mut pending: Vec<&Stmt> = body.iter().collect();
    while let Some(statement) = pending.pop() {
        match statement {
            Stmt::Return(ReturnStmt { arg: Some(value), span }) => {
                let is_written = !span.is_dummy() && !unwrap(value).is_this();
                if is_written && may_be_bigint(context.type_of(value)) {
                    found.push(NodeId::of(&**value));
                }
            }
            Stmt::Block(node) => pending.extend(&node.stmts),
            Stmt::If(node) => pending.extend(node.alt.as_deref().into_iter().chain([&*node.cons])),
            Stmt::Switch(node) => pending.extend(node.cases.iter().flat_map(|case| &case.cons)),
            Stmt::Try(node) => {
                let handler = node.handler.iter().map(|clause| &clause.body);
                let blocks = handler.chain(&node.finalizer).chain([&node.block]);
                pending.extend(blocks.flat_map(|block| &block.stmts));
            }
            Stmt::With(WithStmt { body, .. })
            | Stmt::Labeled(LabeledStmt { body, .. })
            | Stmt::While(WhileStmt { body, .. })
            | Stmt::DoWhile(DoWhileStmt { body, .. })
            | Stmt::For(ForStmt { body, .. })
            | Stmt::ForIn(ForInStmt { body, .. })
            | Stmt::ForOf(ForOfStmt { body, .. }) => pending.push(body),
            _ => {}
        }
    }
    found
}

fn binding_of(context: &Context, name: &Ident) -> Option<BindingId> {
    Some(context.analysis.facts.reference(name)?.binding)
}

/// The expression that the node treats as a constructor, if any.
fn used_as_constructor(node: &Expr) -> Option<&Expr> {
    match node {
        Expr::New(node) => Some(&node.callee),
        Expr::Bin(node) => (node.op == BinaryOp::InstanceOf).then_some(&node.right),
        // `_classCallCheck(this, F)`, from a class transform.
        Expr::Call(node) => match &node.args[..] {
            [first, second] if first.expr.is_this() => Some(&second.expr),
            _ => None,
        },
        _ => Member::of(node).filter(|member| member.name == Some("prototype"))?.object,
    }
}

fn find_constructed(context: &Context, body: &[ModuleItem]) -> FxHashSet<BindingId> {
    let variable = |node: &Expr| binding_of(context, unwrap(node).as_ident()?);
    let mut constructed = FxHashSet::default();
    let mut copies = Vec::new();
    let mut note_copy = |name: Option<&BindingIdent>, value: Option<&Expr>| {
        copies.extend(name.and_then(|it| binding_of(context, it)).zip(value.and_then(variable)));
    };
    for item in body {
        for_each_node(item, |node| match node {
            Node::VarDecl(node) => {
                node.decls.iter().for_each(|it| note_copy(it.name.as_ident(), it.init.as_deref()))
            }
            Node::Expr(Expr::Assign(node)) => {
                note_copy(node.left.as_ident(), Some(&node.right));
                // A target is no expression here.
                let target = node.left.as_simple().and_then(|it| it.as_member());
                let owner = target.filter(|it| it.prop.is_ident_with("prototype"));
                constructed.extend(owner.and_then(|it| variable(&it.obj)));
            }
            Node::Expr(node) => constructed.extend(used_as_constructor(node).and_then(variable)),
            _ => {}
        });
    }
    // The generator transform makes `_t = F; new _t(x)` of `new F(yield)`.
    copies.retain(|(copy, _)| constructed.contains(copy));
    constructed.extend(copies.into_iter().map(|(_, original)| original));
    constructed
}

/// Nothing, unless the function is a constructor that its own `return`s can name.
fn returns_to_check(
    context: &Context,
    constructed: &FxHashSet<BindingId>,
    [outer_name, name]: [&Ident; 2],
    function: &Function,
) -> Option<Vec<NodeId>> {
    let binding = binding_of(context, name).filter(|&it| context.analysis.has_one_source(it))?;
    let is_constructed = constructed.contains(&binding_of(context, outer_name)?);
    let is_capitalised = outer_name.sym.starts_with(|it: char| it.is_ascii_uppercase());
    if function.is_async || function.is_generator || !(is_constructed || is_capitalised) {
        return None;
    }
    let returns =
        Some(returns_of(context, &function.body.as_ref()?.stmts)).filter(|it| !it.is_empty())?;
    let (mut uses_this, mut is_shadowed) = (false, false);
    for_each_node(function, |node| match node {
        Node::Expr(node) => uses_this |= node.is_this(),
        Node::Ident(other) if other.sym == name.sym => {
            is_shadowed |= binding_of(context, other).is_some_and(|other| other != binding)
        }
        _ => {}
    });
    (!is_shadowed && (is_constructed || uses_this)).then_some(returns)
}

pub fn find_constructor_returns(context: &Context, body: &[ModuleItem]) -> ConstructorReturns {
    let mut returns = ConstructorReturns::default();
    if !context.settings.features.bigint {
        return returns;
    }
    let constructed = find_constructed(context, body);
    // In `var F = function F() {}`, the evidence is about the one name and the check needs the other.
    let mut check = |outer: Option<&Ident>, own: Option<&Ident>, function: &Function| {
        let (Some(outer), Some(name)) = (outer.or(own), own.or(outer)) else { return };
        let found = returns_to_check(context, &constructed, [outer, name], function);
        returns.extend(found.into_iter().flatten().map(|value| (value, Some(name.clone()))));
    };
    for item in body {
        let exported = item.as_module_decl().and_then(|it| it.as_export_default_decl());
        if let Some(node) = exported.and_then(|it| it.decl.as_fn_expr()) {
            check(None, node.ident.as_ref(), &node.function);
        }
        for_each_node(item, |node| match node {
            Node::FnDecl(node) => check(None, Some(&node.ident), &node.function),
            Node::Expr(Expr::Fn(node)) => check(None, node.ident.as_ref(), &node.function),
            Node::Expr(Expr::Assign(AssignExpr { left, right, .. })) => {
                if let (Some(name), Expr::Fn(value)) = (left.as_ident(), unwrap(right)) {
                    check(Some(&name.id), value.ident.as_ref(), &value.function);
                }
            }
            Node::VarDecl(node) => {
                for VarDeclarator { name, init, .. } in &node.decls {
                    let Some(Expr::Fn(value)) = init.as_deref().map(unwrap) else { continue };
                    let name = name.as_ident().map(|name| &name.id);
                    check(name, value.ident.as_ref(), &value.function);
                }
            }
            _ => {}
        });
    }
    returns
}

/// Call it before the body of a class's constructor is lowered.
pub fn note_class_constructor(context: &mut Context, body: &[Stmt]) {
    let returns = returns_of(context, body);
    context.constructor_returns.extend(returns.into_iter().map(|value| (value, None)));
}

pub fn lower_returned(context: &mut Context, node: &mut Expr) {
    let Some(name) = context.constructor_returns.remove(&NodeId::of(&*node)) else {
        return context.lower(node, Use::Value);
    };
    let is_variable = node.unwrap_parens().is_ident() && context.stability(node).is_repeatable();
    let lowered = context.lowered(node, Use::Value);
    let Some(name) = name else {
        return *node = context.call_helper("asPrimitive", vec![lowered]);
    };
    let (value, checked) = if is_variable && lowered.unwrap_parens().is_ident() {
        (lowered.clone(), lowered)
    } else {
        let value = context.temporary(0);
        (value.clone(), build::assign(value, lowered))
    };
    let this = ThisExpr { span: DUMMY_SP }.into();
    let is_new = build::binary(BinaryOp::InstanceOf, this, name.into());
    let test = build::binary(BinaryOp::LogicalAnd, build::has_type(checked, "object"), is_new);
    let primitive = context.call_bigint_helper("asPrimitive", vec![value.clone()]);
    *node = build::conditional(test, primitive, value);
}
