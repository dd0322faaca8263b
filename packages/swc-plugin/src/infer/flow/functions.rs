//! Functions, and the classes and object literals that hold them.

use super::Flow;
use crate::swc::ast::*;
use crate::swc::{ArrowBlock, ArrowBody, FunctionBody};

impl Flow<'_> {
    fn callable(&mut self, parameters: &[&Pat], body: &dyn Fn(&mut Self)) {
        self.activation(&mut |this| {
            this.region(&mut |this| parameters.iter().for_each(|it| this.pattern(it)));
            body(this);
        });
    }

    fn with_body(&mut self, parameters: &[&Pat], body: &Option<FunctionBody>) {
        body.iter()
            .for_each(|body| self.callable(parameters, &|this| this.statements(&body.stmts)));
    }

    pub(super) fn function(&mut self, node: &Function) {
        let parameters: Vec<_> = node.params.iter().map(|parameter| &parameter.pat).collect();
        self.with_body(&parameters, &node.body);
    }

    pub(super) fn arrow(&mut self, node: &ArrowExpr) {
        self.callable(&node.params.iter().collect::<Vec<_>>(), &|this| match &*node.body {
            ArrowBlock(block) => this.statements(&block.stmts),
            ArrowBody::Expr(result) => _ = this.visit(result),
            _ => {}
        });
    }

    fn constructor(&mut self, node: &Constructor) {
        let Some(body) = &node.body else { return };
        self.activation(&mut |this| {
            this.region(&mut |this| {
                for parameter in &node.params {
                    parameter.as_param().into_iter().for_each(|it| this.pattern(&it.pat));
                    let default = parameter.as_ts_param_prop().and_then(|it| it.param.as_assign());
                    default.into_iter().for_each(|it| this.apart(&it.right));
                }
            });
            this.statements(&body.stmts);
        });
    }

    /// A private member has no `key`.
    pub(super) fn member_head(&mut self, key: Option<&PropName>, decorators: &[Decorator]) {
        decorators.iter().for_each(|decorator| self.apart(&decorator.expr));
        key.and_then(PropName::as_computed).into_iter().for_each(|key| self.apart(&key.expr));
    }

    fn method(&mut self, key: Option<&PropName>, node: &Function) {
        self.member_head(key, &node.decorators);
        self.function(node);
    }

    fn field(
        &mut self,
        key: Option<&PropName>,
        decorators: &[Decorator],
        value: &Option<Box<Expr>>,
    ) {
        self.member_head(key, decorators);
        value.iter().for_each(|value| self.activation(&mut |this| _ = this.visit(value)));
    }

    pub(super) fn class(&mut self, node: &Class) {
        self.region(&mut |this| {
            this.member_head(None, &node.decorators);
            node.super_class.iter().for_each(|parent| this.apart(parent));
            node.body.iter().for_each(|member| this.class_member(member));
        });
    }

    fn class_member(&mut self, member: &ClassMember) {
        match member {
            ClassMember::Constructor(node) => self.constructor(node),
            ClassMember::Method(node) => self.method(Some(&node.key), &node.function),
            ClassMember::PrivateMethod(node) => self.method(None, &node.function),
            ClassMember::ClassProp(node) => {
                self.field(Some(&node.key), &node.decorators, &node.value)
            }
            ClassMember::PrivateProp(node) => self.field(None, &node.decorators, &node.value),
            ClassMember::AutoAccessor(node) => {
                self.field(node.key.as_public(), &node.decorators, &node.value)
            }
            ClassMember::StaticBlock(node) => {
                self.activation(&mut |this| this.statements(&node.body.stmts))
            }
            _ => {}
        }
    }

    pub(super) fn object(&mut self, node: &ObjectLit) {
        for property in &node.props {
            match property {
                PropOrSpread::Spread(spread) => _ = self.visit(&spread.expr),
                PropOrSpread::Prop(property) => self.property(property),
                _ => {}
            }
        }
    }

    fn property(&mut self, property: &Prop) {
        match property {
            Prop::Shorthand(name) => _ = self.read(name),
            Prop::KeyValue(node) => {
                node.key.as_computed().into_iter().for_each(|key| _ = self.visit(&key.expr));
                self.visit(&node.value);
            }
            Prop::Method(node) => self.method(Some(&node.key), &node.function),
            #[cfg(feature = "swc-1-16")]
            Prop::Getter(node) => self.method(Some(&node.key), &node.function),
            #[cfg(feature = "swc-1-16")]
            Prop::Setter(node) => self.method(Some(&node.key), &node.function),
            #[cfg(feature = "swc-1-15")]
            Prop::Getter(node) => {
                self.member_head(Some(&node.key), &[]);
                self.with_body(&[], &node.body);
            }
            #[cfg(feature = "swc-1-15")]
            Prop::Setter(node) => {
                self.member_head(Some(&node.key), &[]);
                self.with_body(&[&node.param], &node.body);
            }
            _ => {}
        }
    }
}
