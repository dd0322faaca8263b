//! The plugin of `@anybigint/swc-plugin`.

mod entry;
mod swc_core;

fn default_runtime() -> &'static str {
    anybigint::rules::RULES.default_runtime
}
