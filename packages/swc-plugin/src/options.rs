//! The plugin's options, validated with the Babel plugin's messages.

use serde_json::Value;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Auto,
    Runtime,
    Native,
    Literals,
}

pub struct Options {
    pub mode: Mode,
    /// A browserslist query, a list of them, or the oldest version of each engine.
    pub targets: Option<Value>,
    pub runtime: String,
    pub exclude: Vec<String>,
    pub exact_coercion: bool,
    /// None for "auto".
    pub globals: Option<bool>,
    pub generated_code: bool,
    pub repair_pow: bool,
    pub protect_operators: Option<bool>,
    pub warnings: bool,
}

const NAMES: &str = "mode, targets, runtime, exclude, exactCoercion, globals, generatedCode, \
    repairPow, protectOperators, report, warnings";

pub fn invalid_option(name: &str, expected: &str, value: &Value) -> String {
    format!("option \"{name}\" must be {expected}, got {value}")
}

fn text(value: &Value) -> Option<&str> {
    value.as_str().filter(|text| !text.is_empty())
}

fn mode(value: &Value) -> Option<Mode> {
    match value.as_str()? {
        "auto" => Some(Mode::Auto),
        "runtime" => Some(Mode::Runtime),
        "native" => Some(Mode::Native),
        "literals" => Some(Mode::Literals),
        _ => None,
    }
}

fn targets(value: &Value) -> Option<Value> {
    let is_valid = match value {
        Value::Array(queries) => queries.iter().all(|query| text(query).is_some()),
        _ => value.is_object() || text(value).is_some(),
    };
    is_valid.then(|| value.clone())
}

fn patterns(value: &Value) -> Option<Vec<String>> {
    let pattern = |item| text(item).filter(|text| !text.starts_with('!')).map(String::from);
    value.as_array()?.iter().map(pattern).collect()
}

impl Options {
    fn set(&mut self, name: &str, value: &Value) -> Result<(), String> {
        let invalid = |expected| invalid_option(name, expected, value);
        let flag = || value.as_bool().ok_or_else(|| invalid("true or false"));
        match name {
            "mode" => {
                let expected = r#""auto", "runtime", "native" or "literals""#;
                self.mode = mode(value).ok_or_else(|| invalid(expected))?;
            }
            "targets" => {
                let expected = "a browserslist query or an object of engine versions";
                self.targets = Some(targets(value).ok_or_else(|| invalid(expected))?);
            }
            "runtime" => {
                self.runtime = text(value).ok_or_else(|| invalid("a module specifier"))?.into();
            }
            "exclude" => {
                let expected = r#"an array of package names or globs, none starting with "!""#;
                self.exclude = patterns(value).ok_or_else(|| invalid(expected))?;
            }
            "exactCoercion" => self.exact_coercion = flag()?,
            "globals" if value == "auto" => self.globals = None,
            "globals" => {
                let expected = r#""auto", true or false"#;
                self.globals = Some(value.as_bool().ok_or_else(|| invalid(expected))?);
            }
            "generatedCode" => self.generated_code = flag()?,
            "repairPow" => self.repair_pow = flag()?,
            "protectOperators" => self.protect_operators = Some(flag()?),
            // A plugin that sees one file at a time has nothing to add up.
            "report" => _ = flag()?,
            "warnings" => self.warnings = flag()?,
            _ => return Err(format!("unknown option \"{name}\". Valid options: {NAMES}")),
        }
        Ok(())
    }
}

/// Validates the user's options and fills in the defaults.
pub fn resolve_options(json: &str, default_runtime: &str) -> Result<Options, String> {
    let mut options = Options {
        mode: Mode::Auto,
        targets: None,
        runtime: default_runtime.into(),
        exclude: Vec::new(),
        exact_coercion: false,
        globals: None,
        generated_code: false,
        repair_pow: false,
        protect_operators: None,
        warnings: true,
    };
    match serde_json::from_str(json).map_err(|error| format!("cannot read the options: {error}"))? {
        Value::Null => {}
        Value::Object(given) => {
            given.iter().try_for_each(|(name, value)| options.set(name, value))?
        }
        other => return Err(format!("the options must be an object, got {other}")),
    }
    Ok(options)
}
