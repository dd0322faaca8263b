//! The SWC plugin, apart from its Wasm entry. The modules mirror those of the Babel plugin.

mod ast;
pub mod diagnostics;
mod exclusion;
mod host;
mod infer;
mod literals;
mod lower;
mod names;
mod nodes;
pub mod options;
mod protect;
pub mod query;
mod raise;
pub mod rules;
pub mod settings;
pub mod swc;
pub mod targets;

use diagnostics::{Diagnostics, report_error};
use exclusion::{is_excluded, reject_literals};
pub use host::Host;
use nodes::with_items;
use options::{Mode, Options, resolve_options};
use rules::RULES;
use settings::FileSettings;
use swc::ast::Program;
use swc::common::{Spanned, SyntaxContext};
use targets::{ALL_MISSING, Features, NONE_MISSING, missing_features};

fn is_runtime(program: &Program, host: &Host) -> bool {
    let Some(comments) = host.comments else { return false };
    let (span, marker) = (program.span(), &RULES.runtime_marker);
    let leading = comments.get_leading(span.lo).unwrap_or_default();
    let trailing = || comments.get_trailing(span.hi).unwrap_or_default();
    leading.first().is_some_and(|comment| comment.text == marker.first)
        && trailing().last().is_some_and(|comment| comment.text == marker.last)
}

/// SWC does not show its own targets to a plugin, so without the option everything is missing.
fn features_for(options: &Options) -> Result<Features, String> {
    let on_targets = options.targets.as_ref().map(missing_features).transpose()?;
    Ok(match options.mode {
        Mode::Auto => on_targets.unwrap_or(ALL_MISSING),
        Mode::Runtime => ALL_MISSING,
        Mode::Native | Mode::Literals => NONE_MISSING,
    })
}

fn run(program: &mut Program, host: &Host, default_runtime: &str) -> Result<(), String> {
    let options = resolve_options(host.options, default_runtime)?;
    let features = features_for(&options)?;
    if is_runtime(program, host) {
        return Ok(());
    }
    let settings = FileSettings {
        host,
        options: &options,
        features,
        diagnostics: Diagnostics::new(host, options.warnings),
        unresolved: SyntaxContext::empty().apply_mark(host.unresolved_mark),
    };
    let cwd = host.cwd.unwrap_or_default();
    let excluded = host.filename.is_some_and(|name| is_excluded(&options.exclude, name, cwd));
    if excluded && features.bigint {
        reject_literals(program, &settings);
        return Ok(());
    }

    // Raising comes before lowering too, so that lowered code is not lowered twice over.
    if options.mode == Mode::Literals {
        literals::rewrite_literals(program, &settings);
    } else {
        with_items(program, |items| raise::raise(items, &settings));
    }
    // A plugin cannot see which passes run after it.
    let protects = !features.bigint && options.protect_operators.unwrap_or(true);
    if protects || options.repair_pow {
        protect::protect(program, &settings, protects);
    }
    if !excluded && features != NONE_MISSING {
        lower::lower(program, &settings);
    }
    Ok(())
}

/// Transforms one file. Whatever goes wrong is reported to the host, which fails the build.
/// The output imports `default_runtime` unless the options name another.
pub fn transform(program: &mut Program, host: &Host, default_runtime: &str) {
    if let Err(message) = run(program, host, default_runtime) {
        report_error(host, &message);
    }
}
