//! The ways in which a file loads JSBI or the runtime.

use rustc_hash::FxHashSet;

use super::forms::Library;
use crate::ast::inspect::{callee_of, property_name, sole_argument, string_value, unwrap};
use crate::nodes::{Node, for_each_node};
use crate::rules::{GENERATED_ENTRY, RULES};
use crate::swc::ast::{BinaryOp, CallExpr, Expr, Function, Id, Lit};

#[derive(Clone, Copy)]
pub struct Classifier<'a> {
    pub runtime: &'a str,
    pub include_jsbi: bool,
}

impl Classifier<'_> {
    pub fn classify(self, specifier: Option<&str>) -> Option<Library> {
        let specifier = specifier?;
        let is_runtime = |name: &str| name == self.runtime || RULES.runtime_modules.contains(&name);
        if is_runtime(specifier) || specifier.strip_suffix(GENERATED_ENTRY).is_some_and(is_runtime)
        {
            return Some(Library::Runtime);
        }
        let is_drop_in = specifier.strip_suffix("/jsbi").is_some_and(is_runtime);
        let is_jsbi = is_drop_in || specifier == "jsbi" || specifier.starts_with("jsbi/dist/");
        (self.include_jsbi && is_jsbi).then_some(Library::Jsbi)
    }
}

/// The specifier in `require("...")`. A bundle or `createRequire` may declare the function.
pub fn required_module(node: &CallExpr) -> Option<&str> {
    let is_require = unwrap(callee_of(node)?).as_ident()?.sym == "require";
    string_value(sole_argument(node).filter(|_| is_require)?)
}

/// The specifier in `import("...")`.
pub fn imported_module(node: &CallExpr) -> Option<&str> {
    string_value(&node.args.first().filter(|_| node.callee.is_import())?.expr)
}

/// Looks through `(0, f)`, with which compilers call an import without a receiver.
pub fn without_receiver(wrapped: &Expr) -> &Expr {
    let node = unwrap(wrapped);
    match node.as_seq().map(|sequence| &sequence.exprs[..]) {
        Some([first, callee]) if matches!(**first, Expr::Lit(Lit::Num(_))) => unwrap(callee),
        _ => node,
    }
}

/// Whether the function takes one parameter and reads its `__esModule`, or looks for its "default".
pub fn inspects_module(function: &Function) -> bool {
    let mut found = false;
    if function.params.len() == 1 {
        for_each_node(function, |node| match node {
            Node::Expr(Expr::Member(member)) => {
                found |= property_name(member) == Some("__esModule")
            }
            Node::Expr(Expr::Bin(test)) if test.op == BinaryOp::In => {
                found |= string_value(&test.left) == Some("default");
            }
            _ => {}
        });
    }
    found
}

/// The helpers with which Babel, SWC, TypeScript, Rollup and esbuild wrap a `require`.
fn is_interop_name(name: &str) -> bool {
    let starts = |prefix| name.trim_start_matches('_').starts_with(prefix);
    name.starts_with('_')
        && ["interop", "importDefault", "importStar", "toESM"].into_iter().any(starts)
}

/// Whether the callee is an interop helper: by its name or, once minified, by its body.
pub fn is_interop(callee: &Expr, inspectors: &FxHashSet<Id>) -> bool {
    match without_receiver(callee) {
        Expr::Member(member) => {
            property_name(member).is_some_and(is_interop_name)
                || is_interop(&member.obj, inspectors)
        }
        Expr::Ident(name) => is_interop_name(&name.sym) || inspectors.contains(&name.to_id()),
        _ => false,
    }
}
