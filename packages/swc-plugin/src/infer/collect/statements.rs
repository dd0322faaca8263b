//! Statements and declarations.

use super::{Collector, UNKNOWN};
use crate::infer::scope::{BindingKind, ScopeKind, Source};
use crate::infer::types::{NULLISH, STRING};
use crate::swc::ast::{
    BlockStmt, Decl, Expr, ForHead, ForStmt, ReturnStmt, Stmt, SwitchStmt, TryStmt, VarDecl,
    VarDeclKind, VarDeclOrExpr, VarDeclarator,
};

impl<'a> Collector<'a> {
    pub(super) fn statements(&mut self, statements: &'a [Stmt]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn block(&mut self, node: &'a BlockStmt) {
        self.within(ScopeKind::Block, |this| this.statements(&node.stmts));
    }

    pub(super) fn statement(&mut self, statement: &'a Stmt) {
        match statement {
            Stmt::Expr(node) => self.visit(&node.expr),
            Stmt::Decl(node) => self.declaration(node),
            Stmt::Block(node) => self.block(node),
            Stmt::Return(node) => self.return_statement(node),
            Stmt::Throw(node) => self.visit(&node.arg),
            Stmt::Labeled(node) => self.statement(&node.body),
            Stmt::If(node) => {
                self.visit(&node.test);
                self.statement(&node.cons);
                node.alt.iter().for_each(|alternate| self.statement(alternate));
            }
            Stmt::While(node) => {
                self.visit(&node.test);
                self.statement(&node.body);
            }
            Stmt::DoWhile(node) => {
                self.statement(&node.body);
                self.visit(&node.test);
            }
            Stmt::For(node) => self.for_statement(node),
            Stmt::ForIn(node) => {
                self.for_each(&node.left, Source::Types(STRING), &node.right, &node.body)
            }
            Stmt::ForOf(node) => self.for_each(&node.left, UNKNOWN, &node.right, &node.body),
            Stmt::Switch(node) => self.switch(node),
            Stmt::Try(node) => self.try_statement(node),
            Stmt::With(node) => {
                self.visit(&node.obj);
                self.dynamically(ScopeKind::Block, |this| {
                    this.scopes.all[this.scope].hides_globals = true;
                    this.statement(&node.body);
                });
            }
            _ => {}
        }
    }

    pub(super) fn declaration(&mut self, declaration: &'a Decl) {
        match declaration {
            Decl::Var(node) if !node.declare => self.variables(node, None),
            Decl::Using(node) => self.declarators(&node.decls, BindingKind::Const, None),
            Decl::Fn(node) => self.function_declaration(Some(&node.ident), &node.function),
            Decl::Class(node) if !node.declare => {
                self.class_declaration(Some(&node.ident), &node.class)
            }
            Decl::TsEnum(node) if !node.declare => self.enumeration(node),
            Decl::TsModule(node) if !node.declare => {
                self.namespace(node.id.as_ident(), node.body.as_ref())
            }
            _ => {}
        }
    }

    fn variables(&mut self, node: &'a VarDecl, source: Option<Source<'a>>) {
        let kind = match node.kind {
            VarDeclKind::Var => BindingKind::Var,
            VarDeclKind::Let => BindingKind::Let,
            _ => BindingKind::Const,
        };
        self.declarators(&node.decls, kind, source);
    }

    /// `source` is what a loop gives the variables.
    fn declarators(
        &mut self,
        declarators: &'a [VarDeclarator],
        kind: BindingKind,
        source: Option<Source<'a>>,
    ) {
        for VarDeclarator { name, init, .. } in declarators {
            if let Some(init) = init {
                self.target(name, Source::Expression(init), Some(kind));
            }
            if source.is_some() || init.is_none() {
                self.target(name, source.unwrap_or(Source::Types(NULLISH)), Some(kind));
            }
            self.visit_optional(init);
        }
    }

    fn for_statement(&mut self, node: &'a ForStmt) {
        self.within(ScopeKind::Block, |this| {
            match &node.init {
                Some(VarDeclOrExpr::VarDecl(variables)) => this.variables(variables, None),
                Some(VarDeclOrExpr::Expr(expression)) => this.visit(expression),
                _ => {}
            }
            this.visit_optional(&node.test);
            this.visit_optional(&node.update);
            this.statement(&node.body);
        });
    }

    fn for_each(&mut self, left: &'a ForHead, source: Source<'a>, right: &'a Expr, body: &'a Stmt) {
        self.within(ScopeKind::Block, |this| {
            match left {
                ForHead::VarDecl(node) => this.variables(node, Some(source)),
                ForHead::UsingDecl(node) => {
                    this.declarators(&node.decls, BindingKind::Const, Some(source))
                }
                ForHead::Pat(node) => this.target(node, source, None),
                _ => {}
            }
            this.visit(right);
            this.statement(body);
        });
    }

    fn switch(&mut self, node: &'a SwitchStmt) {
        self.visit(&node.discriminant);
        self.within(ScopeKind::Block, |this| {
            for case in &node.cases {
                this.visit_optional(&case.test);
                this.statements(&case.cons);
            }
        });
    }

    fn try_statement(&mut self, node: &'a TryStmt) {
        self.block(&node.block);
        if let Some(handler) = &node.handler {
            self.within(ScopeKind::Block, |this| {
                if let Some(parameter) = &handler.param {
                    this.target(parameter, UNKNOWN, Some(BindingKind::Let));
                }
                this.block(&handler.body);
            });
        }
        node.finalizer.iter().for_each(|finalizer| self.block(finalizer));
    }

    fn return_statement(&mut self, node: &'a ReturnStmt) {
        if let Some(owner) = self.scopes.all[self.activation()].function {
            match &node.arg {
                Some(argument) => self.functions[owner].returned.push(argument),
                None => self.functions[owner].may_return_undefined = true,
            }
        }
        self.visit_optional(&node.arg);
    }
}
