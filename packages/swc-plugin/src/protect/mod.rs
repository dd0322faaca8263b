//! Shields native bigints from later passes that take every operand for a Number.
//!
//! ```js
//! a ** b    _pow(a, b)
//! a ** 2    unchanged: a bigint would throw either way
//! ```

mod place;
mod power;
mod repair;
mod update;

use std::mem::take;

use rustc_hash::FxHashSet;

use crate::ast::build;
use crate::ast::inspect::unwrap;
use crate::ast::place::{Place, target_expression};
use crate::infer::{Analysis, analyse, may_coerce_to_bigint};
use crate::names::{DeclaredNames, TakenNames};
use crate::nodes::{Node, NodeMut, for_each_node, rewrite_nodes, with_items};
use crate::settings::FileSettings;
use crate::swc::ast::*;
use crate::swc::common::Spanned;

fn exported_variables(program: &Program) -> FxHashSet<Id> {
    let mut exported = FxHashSet::default();
    let items = program.as_module().map_or(&[][..], |module| &module.body);
    for declaration in items.iter().filter_map(ModuleItem::as_module_decl) {
        match declaration {
            ModuleDecl::ExportDecl(ExportDecl { decl: Decl::Var(variables), .. }) => {
                for declarator in &variables.decls {
                    for_each_node(&declarator.name, |node| {
                        if let Node::Ident(name) = node {
                            exported.insert(name.to_id());
                        }
                    });
                }
            }
            ModuleDecl::ExportNamed(NamedExport { src: None, specifiers, .. }) => {
                for specifier in specifiers.iter().filter_map(ExportSpecifier::as_named) {
                    if let ModuleExportName::Ident(name) = &specifier.orig {
                        exported.insert(name.to_id());
                    }
                }
            }
            _ => {}
        }
    }
    exported
}

/// Whether a later pass would rewrite the expression, and its operands may be bigints.
fn needs_protection<'a>(
    node: &Expr,
    exported: &FxHashSet<Id>,
    analysis: impl Fn() -> &'a Analysis,
) -> bool {
    let may_be_big = |operand: &Expr| may_coerce_to_bigint(analysis().type_of(operand));
    match node {
        Expr::Bin(node) => {
            node.op == BinaryOp::Exp && may_be_big(&node.left) && may_be_big(&node.right)
        }
        Expr::Assign(node) if node.op == AssignOp::ExpAssign => {
            let target = node.left.as_simple().and_then(Place::of_target);
            let types = target.map(|target| analysis().type_of_place(target));
            types.is_some_and(may_coerce_to_bigint) && may_be_big(&node.right)
        }
        Expr::Update(node) => match unwrap(&node.arg) {
            Expr::SuperProp(_) => true,
            Expr::Ident(name) => {
                !node.prefix && exported.contains(&name.to_id()) && may_be_big(&node.arg)
            }
            _ => false,
        },
        _ => false,
    }
}

/// The nodes to rewrite. All are chosen first, since the analysis is of the file as written.
fn choose(program: &Program, settings: &FileSettings, protects: bool) -> FxHashSet<*const Expr> {
    let exported = exported_variables(program);
    let analysis = std::cell::LazyCell::new(|| analyse(program, settings));
    let (mut chosen, mut in_enums) = (FxHashSet::default(), FxHashSet::default());
    for_each_node(program, |node| match node {
        Node::Expr(node) if protects && needs_protection(node, &exported, || &analysis) => {
            chosen.insert(std::ptr::from_ref(node));
        }
        // TypeScript folds an enum's constants as written.
        Node::TsEnumDecl(declaration) => for_each_node(declaration, |node| {
            if let Node::Expr(node) = node {
                in_enums.insert(std::ptr::from_ref(node));
            }
        }),
        _ => {}
    });
    chosen = &chosen - &in_enums;
    if settings.options.repair_pow {
        chosen.extend(repair::find_powers(program, &analysis));
    }
    chosen
}

/// Without `protects`, this only does what the option `repairPow` asks for.
pub fn protect(program: &mut Program, settings: &FileSettings, protects: bool) {
    let chosen = choose(program, settings, protects);
    if chosen.is_empty() {
        return;
    }
    let declared = DeclaredNames::of(program, settings.unresolved);
    let mut names = TakenNames::of(program);
    let mut helper = None;
    // Each expression is boxed, so it keeps its address until the one around it is rewritten.
    rewrite_nodes(program, |node| {
        let NodeMut::Expr(node) = node else { return };
        if !chosen.contains(&std::ptr::from_ref(node)) {
            return;
        }
        let span = node.span();
        let mut power = || helper.get_or_insert_with(|| names.fresh("pow")).clone();
        *node = match take(node) {
            Expr::Update(update) => update::update_through_variable(&update, &mut names),
            Expr::Bin(BinExpr { left, right, .. }) => {
                build::call(power().into(), vec![*left, *right])
            }
            Expr::Assign(AssignExpr { left, right, .. }) => power::assign_power(
                target_expression(&left).unwrap_or_default(),
                *right,
                &power(),
                &mut names,
            ),
            _ => power().into(),
        };
        node.set_span(span);
    });
    if let Some(name) = helper {
        with_items(program, |items| items.push(power::power_helper(name, &declared).into()));
    }
}
