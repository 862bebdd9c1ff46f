//! What is wrong with a design: the design rule check of a board, and the electrical rule check of
//! a schematic.

mod drc;
mod erc;
mod finding;
mod snapshot;

pub use drc::{Scope, check_board};
pub use erc::check_schematic;
pub use finding::{Finding, Findings, Severity};
pub use snapshot::Snapshot;
