//! Typed views of the data file that both plugins read.

use std::sync::LazyLock;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

pub type Table<Value> = FxHashMap<&'static str, Value>;
pub type Names = FxHashSet<&'static str>;

/// What a target may lack.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Feature {
    #[default]
    Bigint,
    /// A `BigInt.asUintN` that gives right answers.
    AsUintN,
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
    /// For operands of any type.
    pub any: &'static str,
    /// For operands that are proven to be bigints.
    pub bigints: &'static str,
}

#[derive(Deserialize)]
pub struct ReplacedGlobal {
    /// The runtime's export that takes its place.
    pub helper: &'static str,
    /// The installer that puts it on the global object.
    pub install: &'static str,
    pub feature: Feature,
}

#[derive(Deserialize)]
pub struct ReplacedCall {
    pub helper: &'static str,
    pub when: OperandCondition,
}

/// Arguments that are passed through a helper, if they meet the condition.
#[derive(Deserialize)]
pub struct WrappedArguments {
    pub helper: &'static str,
    pub from: usize,
    /// The last index. Without it, all that follow.
    pub to: Option<usize>,
    pub when: OperandCondition,
}

/// Which mentions of a property call for its installer.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Mention {
    Always,
    /// It is read, and not called on the spot.
    Detached,
    /// It is detached, or its first argument may be a bigint.
    Argument,
    /// It is called, and its first argument may be a bigint.
    CalledWithArgument,
    /// It is detached, or its first argument may return a bigint.
    Predicate,
}

#[derive(Deserialize)]
pub struct Installer {
    pub install: &'static str,
    /// It is needed where a target lacks this.
    #[serde(default)]
    pub feature: Feature,
    /// Only for a property.
    pub when: Option<Mention>,
}

/// Modules that export a polyfill and leave the realm alone. Paths are those of core-js.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct PurePolyfills {
    /// Where the paths start. The first that fits a specifier counts.
    pub folders: Vec<&'static str>,
    /// Each of these holds each of `methods`.
    pub method_folders: Names,
    pub methods: Names,
    pub classes: Names,
    pub functions: Names,
    /// Objects that hold many polyfills, which cannot be adapted.
    pub namespaces: Names,
    pub global_object: &'static str,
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
    pub as_uint_n: &'static str,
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
    /// The specifier that output imports, unless the option `runtime` gives another.
    pub default_runtime: &'static str,
    pub runtime_marker: RuntimeMarker,
    /// The helpers for each binary operator that computes.
    pub arithmetic: Table<OperatorHelpers>,
    /// The same for prefix operators.
    pub unary: Table<OperatorHelpers>,
    /// Keyed by two operators, as written: `(a * b) % c` is "* %".
    pub fused_left: Table<&'static str>,
    /// The same where the inner operator is on the right: `a ^ (b >> c)` is "^ >>".
    pub fused_right: Table<&'static str>,
    /// Keyed by the operator in `BigInt.asUintN(64, a * b)`.
    pub fused_as_uint_n: Table<&'static str>,
    /// The helper that gives the value which `++` or `--` stores.
    pub update: Table<&'static str>,
    /// The helpers for `<` and its kin.
    pub relational: Table<&'static str>,
    /// The globals that the runtime supplies.
    pub replaced_globals: Table<ReplacedGlobal>,
    /// Calls that go to a helper instead, if their first argument meets the condition.
    pub replaced_calls: Table<ReplacedCall>,
    /// Keyed by the callee's path, after "new " for a constructor. "import" is the operator.
    pub wrapped_arguments: Table<WrappedArguments>,
    /// Installers for any mention of a global.
    pub installed_by_global: Table<Installer>,
    /// Installers for a global that is passed on as a value, and so called out of sight.
    pub installed_by_escape: Table<Installer>,
    /// Globals whose calls a minifier turns into an operator, also after it has inlined a function.
    pub folded_by_minifiers: Names,
    /// Installers for a property of any object.
    pub installed_by_property: Table<Installer>,
    /// The methods that tell whether their receiver has a key of its own.
    pub own_property_tests: Names,
    /// The own properties of an emulated bigint.
    pub field_names: Names,
    pub pure_polyfills: PurePolyfills,
    /// Standard functions, by the name of the type that they return.
    pub return_types: Table<Vec<&'static str>>,
    /// The methods of a string, by the type that they return.
    pub string_methods: Table<Vec<&'static str>>,
    /// Globals, by the name of their type. A path may end in `*`, for any key.
    pub global_types: Table<Vec<&'static str>>,
    /// Functions and classes, as spelled, whose first argument bundlers read as a specifier.
    pub loaders: Names,
    /// The spellings under which Node and bundlers look for a CommonJS file's exports.
    pub export_objects: Names,
    /// Methods whose calls a test runner moves above the imports.
    pub hoisted_methods: Names,
    /// The endings by which a module is known to hold macros.
    pub macro_suffixes: Vec<&'static str>,
    /// The names of the global object.
    pub global_objects: Names,
    /// The methods that the runtime's `withCallbackMethods` has.
    pub callback_methods: Names,
    /// They convert each argument to a Number.
    pub number_functions: Names,
    /// Classes of which no bigint is an instance.
    pub ordinary_classes: Names,
    /// The exports of the runtime's entry `GENERATED_ENTRY`.
    pub generated_helpers: Vec<&'static str>,
    /// The specifiers by which raising knows the runtime, besides that of the option.
    pub runtime_modules: Vec<&'static str>,
    pub native_forms: NativeForms,
    /// By Babel's names. An engine that is not listed lacks everything.
    pub engines: Table<FirstVersions>,
    /// Browsers of which browserslist knows one recent version.
    pub engines_without_history: Names,
    /// Babel's name for each of browserslist's that differs.
    pub engine_aliases: Table<&'static str>,
}

/// Parsed once for each file, since each gets a fresh instance: the strings are borrowed.
pub static RULES: LazyLock<Rules> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../../data/rules.json"))
        .expect("rules.json should have the shape of `Rules`")
});

/// The runtime's entry behind the option `generatedCode`.
pub const GENERATED_ENTRY: &str = "/generated";
