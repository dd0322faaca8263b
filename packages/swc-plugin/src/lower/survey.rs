//! What lowering has to know of a whole file's use of built-ins before it changes any of it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::context::Context;
use super::global_object::find_globals_installer;
use super::pure_polyfills::note_polyfill_imports;
use crate::infer::BindingId;
use crate::swc::ast::ModuleItem;

#[derive(Default)]
pub struct Survey {
    /// The imported pure polyfills that need an adapter, each with its path in core-js.
    pub polyfills: FxHashMap<BindingId, String>,
    /// The variables that an object pattern's rest has been bound to, so far.
    pub rest_objects: FxHashSet<BindingId>,
}

/// Fills in the survey. Returns the installer of globals that the file needs, if any.
pub fn survey_file(context: &mut Context, body: &[ModuleItem]) -> Option<&'static str> {
    note_polyfill_imports(context, body);
    let features = context.settings.features;
    match context.settings.options.globals {
        _ if !features.bigint && !features.typed_arrays => None,
        Some(installs) => installs.then_some("installGlobals"),
        None => find_globals_installer(context, body),
    }
}
