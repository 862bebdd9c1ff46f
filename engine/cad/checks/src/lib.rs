//! What is wrong with a design: the design rule check of a board, and the electrical rule check of
//! a schematic.

mod drc;
mod erc;
mod finding;

pub use drc::{Scope, check_board};
pub use erc::check_schematic;
pub use finding::{Finding, Findings, Severity};
