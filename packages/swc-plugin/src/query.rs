//! Browserslist queries, resolved from data that is compiled in.

use browserslist::{Error, Opts, resolve};

use crate::rules::RULES;

/// Under WASI the library answers the first two without reading what they name.
const NEED_FILES: [&str; 3] = ["browserslist config", "extends ", " stats"];

/// For a few browsers, browserslist knows one recent version. A range of them starts where it says.
fn start_of_range(clause: &str) -> Option<(String, String)> {
    let (name, rest) = clause.split_once('>')?;
    let (name, version) = (name.trim(), rest.trim_start_matches('=').trim());
    let is_version = version.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    (is_version && RULES.engines_without_history.contains(name))
        .then(|| (name.into(), version.into()))
}

/// The browser names and versions that a query selects, spelled as browserslist spells them.
/// As in Babel, `and_chr >= 60` starts at 60.
pub fn resolve_query(query: &str) -> Result<Vec<(String, String)>, String> {
    let query = query.split_whitespace().collect::<Vec<_>>().join(" ").to_ascii_lowercase();
    if NEED_FILES.iter().any(|words| query.contains(words)) {
        return Err("an SWC plugin cannot read a browserslist config or usage statistics; \
            pass the list that `browserslist()` returns"
            .into());
    }
    let mut clauses: Vec<&str> = query.split(',').map(str::trim).collect();
    let alternatives = clauses.iter().flat_map(|clause| clause.split(" or "));
    let mut selected: Vec<_> = alternatives.filter_map(start_of_range).collect();
    let options = Opts { mobile_to_desktop: true, ..Opts::default() };
    while !clauses.is_empty() {
        let error = match resolve(&clauses, &options) {
            Ok(found) => {
                selected.extend(found.iter().map(|it| (it.name().into(), it.version().into())));
                break;
            }
            Err(error) => error,
        };
        // The user's browserslist may know releases that our data does not. They stand as given.
        let (name, version) = match &error {
            Error::UnknownBrowserVersion(name, version) => (name.as_str(), version),
            Error::UnknownNodejsVersion(version) => ("node", version),
            _ => return Err(error.to_string()),
        };
        let release = format!("{name} {version}");
        let index = clauses.iter().position(|clause| *clause == release);
        clauses.remove(index.ok_or_else(|| error.to_string())?);
        selected.push((name.into(), version.clone()));
    }
    Ok(selected)
}
