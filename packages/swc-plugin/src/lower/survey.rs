//! What lowering has to know of a whole file's use of built-ins before it changes any of it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::context::Context;
use super::global_object::find_globals_installer;
use super::membership::note_prototype_borrowers;
use super::pure_polyfills::note_polyfill_imports;
use super::reflection::survey_reflection;
use crate::ast::identity::NodeId;
use crate::infer::BindingId;
use crate::rules::Names;
use crate::swc::ast::ModuleItem;

#[derive(Default)]
pub struct Survey {
    /// The imported pure polyfills that need an adapter, each with its path in core-js.
    pub polyfills: FxHashMap<BindingId, String>,
    /// The variables that an object pattern's rest has been bound to, so far.
    pub rest_objects: FxHashSet<BindingId>,
    /// Reads of reflective functions whose every call is in sight, and which so need no installer.
    pub calls_in_sight: FxHashSet<NodeId>,
    /// The objects of own-property tests that might find a field of a bigint.
    pub tested_objects: FxHashSet<NodeId>,
    /// The functions that are given another object's prototype.
    pub prototype_borrowers: FxHashSet<BindingId>,
    /// The globals that have been passed on as values, so far.
    pub passed_on: FxHashSet<String>,
    /// The names of standard functions and classes that have been read from unknown objects, so far.
    pub loose_names: Names,
}

/// Fills in the survey. Returns the installer of globals that the file needs, if any.
pub fn survey_file(context: &mut Context, body: &[ModuleItem]) -> Option<&'static str> {
    note_polyfill_imports(context, body);
    let features = context.settings.features;
    if features.bigint {
        survey_reflection(context, body);
        note_prototype_borrowers(context, body);
    }
    if !features.bigint && !features.typed_arrays {
        return None;
    }
    let installer = find_globals_installer(context, body);
    let by_option = |installs: bool| installs.then_some("installGlobals");
    context.settings.options.globals.map_or(installer, by_option)
}
