//! What can be proven about the values of a file.

mod analysis;
mod bindings;
mod cells;
mod collect;
mod flow;
pub mod generated_code;
mod globals;
mod scope;
mod solve;
mod types;

pub use analysis::Analysis;
pub use bindings::FileFacts;
pub use globals::{GUESSED, without_guess};
pub use scope::{BindingId, BindingKind};
pub use types::*;

use crate::settings::FileSettings;
use crate::swc::ast::Program;

pub fn analyse(program: &Program, settings: &FileSettings) -> Analysis {
    let (facts, flows) = bindings::resolve_bindings(program, settings.host.filename);
    let exact_coercion = settings.options.exact_coercion || facts.defines_value_of;
    solve::solve(program, facts, &flows, exact_coercion, settings.options.repair_pow)
}
