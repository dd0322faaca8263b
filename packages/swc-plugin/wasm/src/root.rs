//! The plugin of the root package, whose users have its runtime and not `@anybigint/runtime`.

mod entry;
mod swc_core;

fn default_runtime() -> &'static str {
    "anybigint/runtime"
}
