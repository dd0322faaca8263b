//! Typed views of the data file that both plugins read.

use std::sync::LazyLock;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

pub type Table<Value> = FxHashMap<&'static str, Value>;
pub type Names = FxHashSet<&'static str>;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Feature {
    Bigint,
    DataView,
    TypedArrays,
}

/// A rule applies to an operand that may be a bigint, also to one that may convert to one, or to
/// one that may be an object in a file with exact coercion.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum OperandCondition {
    Always,
    Bigint,
    Coercible,
    ExactObject,
}

#[derive(Deserialize)]
pub struct OperatorHelpers {
    pub any: &'static str,
    pub bigints: &'static str,
}

#[derive(Deserialize)]
pub struct ReplacedGlobal {
    pub helper: &'static str,
    pub feature: Feature,
}

#[derive(Deserialize)]
pub struct ReplacedCall {
    pub helper: &'static str,
    pub when: OperandCondition,
}

#[derive(Deserialize)]
pub struct WrappedArguments {
    pub helper: &'static str,
    pub from: usize,
    pub to: usize,
    pub when: OperandCondition,
}

/// Which mentions of a property call for its installer.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Mention {
    Always,
    Detached,
    Argument,
    CalledWithArgument,
    Predicate,
}

#[derive(Deserialize)]
pub struct PropertyInstaller {
    pub install: &'static str,
    pub when: Mention,
    pub feature: Option<Feature>,
}

/// The comments that open and close a built file of the runtime.
#[derive(Deserialize)]
pub struct RuntimeMarker {
    pub first: &'static str,
    pub last: &'static str,
}

/// The first version of an engine that has each feature.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct FirstVersions {
    pub bigint: &'static str,
    pub data_view: &'static str,
    pub typed_arrays: &'static str,
}

/// The kind and the text of the native syntax that each function stands for.
#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct NativeForms {
    pub jsbi: Table<(&'static str, &'static str)>,
    pub runtime: Table<(&'static str, &'static str)>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Rules {
    pub default_runtime: &'static str,
    pub runtime_marker: RuntimeMarker,
    pub arithmetic: Table<OperatorHelpers>,
    pub unary: Table<OperatorHelpers>,
    /// Keyed by two operators, as written: `(a * b) % c` is "* %".
    pub fused_left: Table<&'static str>,
    pub fused_right: Table<&'static str>,
    pub fused_as_uint_n: Table<&'static str>,
    pub update: Table<&'static str>,
    pub relational: Table<&'static str>,
    pub replaced_globals: Table<ReplacedGlobal>,
    pub replaced_calls: Table<ReplacedCall>,
    pub wrapped_arguments: Table<WrappedArguments>,
    pub installed_by_global: Table<&'static str>,
    pub installed_by_escape: Table<&'static str>,
    pub installed_by_property: Table<PropertyInstaller>,
    pub return_types: Table<Vec<&'static str>>,
    /// The methods of a string, by the type that they return.
    pub string_methods: Table<Vec<&'static str>>,
    pub global_types: Table<Vec<&'static str>>,
    /// Functions and classes, as spelled, whose first argument bundlers read as a specifier.
    pub loaders: Names,
    /// The spellings under which Node and bundlers look for a CommonJS file's exports.
    pub export_objects: Names,
    /// Methods whose calls a test runner moves above the imports.
    pub hoisted_methods: Names,
    /// The endings by which a module is known to hold macros.
    pub macro_suffixes: Vec<&'static str>,
    pub global_objects: Names,
    pub callback_methods: Names,
    /// They convert each argument to a Number, and share the rule "number function".
    pub number_functions: Names,
    pub ordinary_classes: Names,
    pub runtime_modules: Vec<&'static str>,
    pub native_forms: NativeForms,
    pub engines: Table<FirstVersions>,
    pub engine_aliases: Table<&'static str>,
}

/// Parsed once for each file, since each gets a fresh instance: the strings are borrowed.
pub static RULES: LazyLock<Rules> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../../data/rules.json"))
        .expect("rules.json should have the shape of `Rules`")
});
