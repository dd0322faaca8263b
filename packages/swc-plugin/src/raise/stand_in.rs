//! Native-backed stand-ins for the uses of a library that are not plain calls.
//!
//! ```js
//! xs.reduce(JSBI.add)    function _add(a, b) { return a + b; } xs.reduce(_add)
//! ```

use super::context::Context;
use super::forms::{Form, Library};
use crate::ast::build;
use crate::swc::ast::*;
use crate::swc::common::DUMMY_SP;
use crate::swc::getter;

fn key(name: &str) -> PropName {
    IdentName::new(name.into(), DUMMY_SP).into()
}

fn property(key: PropName, value: Expr) -> Prop {
    KeyValueProp { key, value: value.into() }.into()
}

fn object(properties: Vec<Prop>) -> Expr {
    ObjectLit { span: DUMMY_SP, props: properties.into_iter().map(Into::into).collect() }.into()
}

fn as_arrow(context: &Context, form: Form) -> Expr {
    if let Form::Global(path) = form {
        return context.global(path);
    }
    let (params, result) = form.as_function(context);
    build::arrow(params, result)
}

/// The whole of JSBI, for a file in which it escapes.
fn jsbi_object(context: &Context) -> Expr {
    let forms = Library::Jsbi.forms();
    let mut names: Vec<_> = forms.keys().copied().collect();
    names.sort_unstable();
    let method = |name| property(key(name), as_arrow(context, forms[name]));
    let mut properties: Vec<_> = names.into_iter().map(method).collect();
    let has_instance =
        ComputedPropName { span: DUMMY_SP, expr: context.global("Symbol.hasInstance").into() };
    // Code that was built for a bundler looks for the class under `default`.
    let itself = build::returning(ThisExpr { span: DUMMY_SP }.into());
    properties.extend([
        property(key("prototype"), context.global("BigInt.prototype")),
        property(has_instance.into(), as_arrow(context, Form::TypeTest("bigint"))),
        getter(key("default"), itself).into(),
    ]);
    object(properties)
}

/// What `import * as` gives.
pub fn jsbi_namespace(context: &Context) -> Expr {
    object(vec![property(key("default"), context.jsbi.clone().into())])
}

/// What `import()` gives.
pub fn loaded_jsbi(context: &Context) -> Expr {
    build::call(context.global("Promise.resolve"), vec![jsbi_namespace(context)])
}

/// Every stand-in that the file may need. Those that it does not are pruned later.
pub fn declare_stand_ins(context: &Context) -> Vec<Stmt> {
    let functions = context.stand_ins.iter().map(|stand_in| {
        let (params, result) = stand_in.form.as_function(context);
        build::function(stand_in.local.clone(), params, build::returning(result))
    });
    let whole = build::variables(vec![(context.jsbi.clone(), Some(jsbi_object(context)))]);
    functions.chain([whole]).collect()
}
