//! The electrical rule check.

mod approvals;
mod consistency;
mod drawing;
mod nets;
mod package;
mod pins;
mod ports;
mod report;
mod rule;
mod wiring;

use eyrie_design::{Design, SchematicLinks};

use crate::Findings;
use report::Report;
use wiring::Wiring;

/// Checks a schematic, and compares it with its board if that is given.
pub fn check_schematic(design: &Design, board: Option<&Design>) -> Findings {
    let Some(schematic) = design.schematic() else {
        let notes = vec!["the design is not a schematic, so nothing was checked".to_owned()];
        return Findings { notes, ..Findings::default() };
    };
    let links = SchematicLinks::new(schematic);
    let mut report = Report::new(schematic);

    // A module is checked once, under its own names, however often it is used.
    let modules = (0..schematic.modules.len() as u32).map(Some);
    let circuits = [None].into_iter().chain(modules);
    let wirings =
        Vec::from_iter(circuits.filter_map(|it| Wiring::new(schematic, &links, it, &mut report)));
    for wiring in &wirings {
        let on_busses = drawing::check(wiring, &mut report);
        pins::check(wiring, &mut report);
        nets::check(wiring, &on_busses, &mut report);
    }
    ports::check(&wirings, &mut report);
    match board.filter(|board| board.board().is_some()) {
        Some(board) => consistency::check(design, &links, board, &mut report),
        None => report.note("no board is loaded, so the schematic was not compared with one"),
    }

    let mut findings = report.finish();
    approvals::honour(&mut findings, &schematic.errors, &design.version);
    findings
}
