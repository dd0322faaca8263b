//! Removes statements without losing their comments.

use crate::host::Host;
use crate::swc::common::Spanned;

/// Removes statements from a list. Their comments stay.
pub fn filter_statements<Statement: Spanned>(
    host: &Host,
    statements: &mut Vec<Statement>,
    mut keep: impl FnMut(&mut Statement) -> bool,
) {
    let mut pending = Vec::new();
    statements.retain_mut(|statement| {
        let (span, is_kept) = (statement.span(), keep(statement));
        if let Some(comments) = host.comments
            && !span.is_dummy()
            && !(is_kept && pending.is_empty())
        {
            pending.extend(comments.take_leading(span.lo).unwrap_or_default());
            if is_kept {
                comments.add_leading_comments(span.lo, std::mem::take(&mut pending));
            } else {
                pending.extend(comments.take_trailing(span.hi).unwrap_or_default());
            }
        }
        is_kept
    });
}
