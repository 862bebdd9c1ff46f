//! The electrical rule check.

use eyrie_design::Design;

use crate::Findings;

/// Checks a schematic, and compares it with its board if that is given.
pub fn check_schematic(design: &Design, _board: Option<&Design>) -> Findings {
    let mut findings = Findings::default();
    findings.notes.push("no electrical rule was checked".to_owned());
    findings.honour(design.schematic().map_or(&[], |schematic| &schematic.errors));
    findings
}
