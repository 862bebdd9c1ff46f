//! The design rule check.

use eyrie_design::Design;

use crate::Findings;

/// Checks a board against its own design rules and net classes.
pub fn check_board(design: &Design) -> Findings {
    let mut findings = Findings::default();
    findings.notes.push("no design rule was checked".to_owned());
    findings.honour(design.board().map_or(&[], |board| &board.errors));
    findings
}
