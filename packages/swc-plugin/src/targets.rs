//! From the `targets` option to the features that must be supplied.

use serde_json::Value;

use crate::options::invalid_option;
use crate::query::resolve_query;
use crate::rules::{Feature, FirstVersions, RULES};

/// What is missing on at least one target, and must be supplied.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Features {
    pub bigint: bool,
    pub as_uint_n: bool,
    pub data_view: bool,
    pub typed_arrays: bool,
}

impl Features {
    pub fn lacks(self, feature: Feature) -> bool {
        match feature {
            Feature::Bigint => self.bigint,
            Feature::AsUintN => self.as_uint_n,
            Feature::DataView => self.data_view,
            Feature::TypedArrays => self.typed_arrays,
        }
    }
}

pub const ALL_MISSING: Features =
    Features { bigint: true, as_uint_n: true, data_view: true, typed_arrays: true };
pub const NONE_MISSING: Features =
    Features { bigint: false, as_uint_n: false, data_view: false, typed_arrays: false };

/// Names and versions.
type Engines = Vec<(String, String)>;

fn is_newest(version: &str) -> bool {
    version.eq_ignore_ascii_case("tp") || version.eq_ignore_ascii_case("current")
}

fn version_parts(version: &str) -> impl Iterator<Item = &str> {
    version.strip_prefix(['v', 'V']).unwrap_or(version).split('.')
}

fn is_version(text: &str) -> bool {
    let is_number = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    is_newest(text) || (version_parts(text).count() <= 3 && version_parts(text).all(is_number))
}

/// Major, minor and patch. A range such as `14.0-14.4` counts as its start.
fn parse_version(version: &str) -> [u64; 3] {
    if is_newest(version) {
        return [u64::MAX, 0, 0];
    }
    let start = version.split_once('-').map_or(version, |(start, _)| start);
    let mut parts = version_parts(start).map(|part| part.parse().unwrap_or(0));
    std::array::from_fn(|_| parts.next().unwrap_or(0))
}

/// A query or a list of them as one query.
fn query_text(value: &Value) -> Option<String> {
    match value {
        Value::String(query) => Some(query.clone()),
        Value::Array(list) => {
            Some(list.iter().map(Value::as_str).collect::<Option<Vec<_>>>()?.join(", "))
        }
        _ => None,
    }
}

fn resolve_browsers(value: &Value) -> Result<Engines, String> {
    let query = query_text(value)
        .ok_or_else(|| invalid_option("targets.browsers", "a browserslist query", value))?;
    if query.is_empty() {
        return Ok(Vec::new());
    }
    resolve_query(&query)
        .map_err(|reason| format!("option \"targets\" is not a valid query: {reason}"))
}

fn resolve_entry(name: &str, value: &Value) -> Result<Engines, String> {
    let engine = |name: &str, version: &str| Ok(vec![(name.into(), version.into())]);
    match (name, value) {
        ("browsers", _) => resolve_browsers(value),
        ("esmodules", Value::Null | Value::Bool(false)) => Ok(Vec::new()),
        // The first engines with modules predate BigInt.
        ("esmodules", _) => engine("chrome", "61"),
        ("node", Value::Bool(true)) => engine(name, "current"),
        (_, Value::String(version)) if is_version(version) => engine(name, version),
        (_, Value::Number(number)) if is_version(&number.to_string()) => {
            engine(name, &number.to_string())
        }
        _ => {
            let expected = r#"a version such as "14" or "10.4""#;
            Err(invalid_option(&format!("targets.{name}"), expected, value))
        }
    }
}

fn resolve_targets(targets: &Value) -> Result<Engines, String> {
    let Value::Object(entries) = targets else { return resolve_browsers(targets) };
    let mut engines = Vec::new();
    for (name, value) in entries {
        engines.extend(resolve_entry(name, value)?);
    }
    Ok(engines)
}

/// An unknown engine, like no engine at all, is taken to lack everything.
pub fn missing_features(targets: &Value) -> Result<Features, String> {
    let engines = resolve_targets(targets)?;
    let is_missing = |feature: fn(&FirstVersions) -> &str| {
        engines.is_empty()
            || engines.iter().any(|(name, version)| {
                let name = RULES.engine_aliases.get(name.as_str()).copied().unwrap_or(name);
                let first = RULES.engines.get(name).map(feature);
                first.is_none_or(|first| parse_version(version) < parse_version(first))
            })
    };
    Ok(Features {
        bigint: is_missing(|first| first.bigint),
        as_uint_n: is_missing(|first| first.as_uint_n),
        data_view: is_missing(|first| first.data_view),
        typed_arrays: is_missing(|first| first.typed_arrays),
    })
}
