//! What can be proven about the values of a file.

mod analysis;
mod bindings;
mod cells;
mod collect;
mod globals;
mod scope;
mod solve;
mod types;

pub use analysis::Analysis;
pub use bindings::FileFacts;
pub use globals::{GUESSED, without_guess};
pub use scope::{BindingId, BindingKind};
pub use types::*;

use crate::swc::ast::Program;

pub fn analyse(program: &Program, filename: Option<&str>) -> Analysis {
    let (facts, flows) = bindings::resolve_bindings(program, filename);
    solve::solve(facts, &flows)
}
