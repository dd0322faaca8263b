//! Statements and declarations.

use super::Flow;
use crate::infer::cells::fixed;
use crate::infer::types::{NULLISH, STRING};
use crate::swc::ast::*;

impl Flow<'_> {
    pub(super) fn module_items(&mut self, items: &[ModuleItem]) {
        for item in items {
            match item {
                ModuleItem::Stmt(statement) => self.statement(statement),
                ModuleItem::ModuleDecl(node) => self.module_syntax(node),
                _ => {}
            }
        }
    }

    fn module_syntax(&mut self, declaration: &ModuleDecl) {
        match declaration {
            ModuleDecl::ExportDecl(node) => self.declaration(&node.decl),
            ModuleDecl::ExportDefaultExpr(node) => _ = self.visit(&node.expr),
            ModuleDecl::TsExportAssignment(node) => self.apart(&node.expr),
            ModuleDecl::ExportDefaultDecl(node) => match &node.decl {
                DefaultDecl::Fn(node) => self.function(&node.function),
                DefaultDecl::Class(node) => self.class(&node.class),
                _ => {}
            },
            _ => {}
        }
    }

    pub(super) fn statements(&mut self, statements: &[Stmt]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statements_apart(&mut self, statements: &[Stmt]) {
        self.region(&mut |this| this.statements(statements));
    }

    fn statement_apart(&mut self, statement: &Stmt) {
        self.statements_apart(std::slice::from_ref(statement));
    }

    fn leave(&mut self, value: Option<&Expr>) {
        value.into_iter().for_each(|value| _ = self.visit(value));
        self.state.apply(&None);
    }

    fn statement(&mut self, statement: &Stmt) {
        match statement {
            Stmt::Expr(node) => _ = self.visit(&node.expr),
            Stmt::Decl(node) => self.declaration(node),
            Stmt::Block(node) => self.statements(&node.stmts),
            Stmt::Return(node) => self.leave(node.arg.as_deref()),
            Stmt::Throw(node) => self.leave(Some(&node.arg)),
            Stmt::Break(_) | Stmt::Continue(_) => self.leave(None),
            Stmt::If(node) => {
                self.choose(&node.test, &mut |this| this.statement(&node.cons), &mut |this| {
                    node.alt.iter().for_each(|alternate| this.statement(alternate))
                })
            }
            Stmt::While(node) => self.repeat(Some(&node.test), &node.body, None),
            Stmt::For(node) => {
                match &node.init {
                    Some(VarDeclOrExpr::VarDecl(variables)) => self.variables(variables),
                    Some(VarDeclOrExpr::Expr(init)) => _ = self.visit(init),
                    _ => {}
                }
                self.repeat(node.test.as_deref(), &node.body, node.update.as_deref());
            }
            Stmt::ForIn(node) => self.for_each(&node.left, true, &node.right, &node.body),
            Stmt::ForOf(node) => self.for_each(&node.left, false, &node.right, &node.body),
            Stmt::Switch(node) => {
                self.visit(&node.discriminant);
                self.region(&mut |this| {
                    for case in &node.cases {
                        case.test.iter().for_each(|test| this.apart(test));
                        this.statements_apart(&case.cons);
                    }
                });
            }
            // Nothing is assumed about which parts of these run, how often, or in what order.
            Stmt::Labeled(node) => self.statement_apart(&node.body),
            Stmt::DoWhile(DoWhileStmt { test: head, body, .. })
            | Stmt::With(WithStmt { obj: head, body, .. }) => self.region(&mut |this| {
                this.statement_apart(body);
                this.apart(head);
            }),
            Stmt::Try(node) => self.region(&mut |this| {
                this.statements_apart(&node.block.stmts);
                node.handler
                    .iter()
                    .for_each(|handler| this.region(&mut |this| this.catch(handler)));
                node.finalizer.iter().for_each(|block| this.statements_apart(&block.stmts));
            }),
            _ => {}
        }
    }

    fn catch(&mut self, node: &CatchClause) {
        node.param.iter().for_each(|parameter| self.region(&mut |this| this.pattern(parameter)));
        self.statements(&node.body.stmts);
    }

    fn repeat(&mut self, test: Option<&Expr>, body: &Stmt, update: Option<&Expr>) {
        self.region(&mut |this| {
            if let Some(test) = test {
                let [if_true, _] = this.condition(test);
                this.state.apply(&if_true);
            }
            this.statement_apart(body);
            update.into_iter().for_each(|update| _ = this.visit(update));
        });
    }

    fn for_each(&mut self, left: &ForHead, gives_keys: bool, right: &Expr, body: &Stmt) {
        let target = match left {
            ForHead::VarDecl(node) => {
                // Sloppy code may give the variable of a for-in a first value.
                node.decls.iter().for_each(|declarator| self.declarator(declarator));
                node.decls.first().map(|declarator| &declarator.name)
            }
            ForHead::UsingDecl(node) => node.decls.first().map(|declarator| &declarator.name),
            _ => left.as_pat().map(|pattern| &**pattern),
        };
        self.visit(right);
        self.region(&mut |this| {
            match target {
                Some(Pat::Ident(name)) if gives_keys => this.write(name, fixed(STRING), None),
                _ => this.region(&mut |this| target.iter().for_each(|it| this.pattern(it))),
            }
            this.statement(body);
        });
    }

    fn variables(&mut self, node: &VarDecl) {
        for declarator in node.decls.iter().filter(|_| node.kind != VarDeclKind::Var) {
            if let (Pat::Ident(name), None) = (&declarator.name, &declarator.init) {
                self.write(name, fixed(NULLISH), None);
            }
        }
        node.decls.iter().for_each(|declarator| self.declarator(declarator));
    }

    fn declaration(&mut self, declaration: &Decl) {
        match declaration {
            Decl::Var(node) if !node.declare => self.variables(node),
            Decl::Using(node) => node.decls.iter().for_each(|it| self.declarator(it)),
            Decl::Fn(node) => self.function(&node.function),
            Decl::Class(node) if !node.declare => self.class(&node.class),
            Decl::TsEnum(node) if !node.declare => {
                node.members.iter().flat_map(|member| &member.init).for_each(|it| self.apart(it))
            }
            Decl::TsModule(node) if !node.declare => self.namespace(node.body.as_ref()),
            _ => {}
        }
    }

    fn namespace(&mut self, body: Option<&TsNamespaceBody>) {
        match body {
            Some(TsNamespaceBody::TsModuleBlock(block)) => {
                self.activation(&mut |this| this.module_items(&block.body))
            }
            Some(TsNamespaceBody::TsNamespaceDecl(inner)) => self.namespace(Some(&inner.body)),
            _ => {}
        }
    }
}
