//! TypeScript's annotations.
//!
//! ```js
//! let a: JSBI    let a: bigint
//! ```

use rustc_hash::FxHashSet;

use crate::nodes::{NodeMut, rewrite_nodes};
use crate::swc::ast::*;
use crate::swc::atoms::Atom;
use crate::swc::common::Spanned;

fn root_name(name: &TsEntityName) -> Option<&Atom> {
    match name {
        TsEntityName::TsQualifiedName(name) => root_name(&name.left),
        _ => Some(&name.as_ident()?.sym),
    }
}

/// TypeScript's `JSBI` becomes `bigint`. `typeof JSBI` has no native spelling, and becomes `any`.
pub fn raise_annotations(items: &mut Vec<ModuleItem>, names: &FxHashSet<Atom>) {
    rewrite_nodes(items, |node| {
        let NodeMut::Type(node) = node else { return };
        let (name, kind) = match &*node {
            TsType::TsTypeRef(reference) => {
                (&reference.type_name, TsKeywordTypeKind::TsBigIntKeyword)
            }
            TsType::TsTypeQuery(TsTypeQuery {
                expr_name: TsTypeQueryExpr::TsEntityName(name),
                ..
            }) => (name, TsKeywordTypeKind::TsAnyKeyword),
            _ => return,
        };
        if root_name(name).is_some_and(|name| names.contains(name)) {
            *node = TsKeywordType { span: node.span(), kind }.into();
        }
    });
}
