//! The design rule check, on small boards whose gaps follow from arithmetic.
#![cfg(test)]

mod approvals;
mod areas;
#[allow(dead_code, reason = "shared with the tests of pouring")]
#[path = "../../../geometry/tests/geometry/boards.rs"]
mod boards;
mod copper;
mod objects;

use boards::Board;
use eyrie_checks::{Findings, Scope, check_board};
use eyrie_design::Design;
use eyrie_geometry::Pours;

/// A tenth of a micrometre: just beside a limit.
const HAIR: f64 = 0.0001;
const NOTHING: [&str; 0] = [];

/// Unless the board says otherwise, widths start at 0.2 mm and drills at 0.4.
fn design(board: Board) -> Design {
    board.rule("msWidth", "0.2mm").rule("msDrill", "0.4mm").design()
}

fn findings(design: &Design, scope: Scope) -> Findings {
    check_board(design, &Pours::compute(design), scope)
}

fn check(board: Board) -> Findings {
    findings(&design(board), Scope::Whole)
}

/// Each kind with its layer. Air wires are left out, so that the boards need not be routed.
fn found(board: Board) -> Vec<String> {
    let list = check(board).list.into_iter().filter(|finding| finding.kind != "air-wire");
    list.map(|finding| format!("{} {}", finding.kind, finding.layer.unwrap())).collect()
}

/// The board passes at the limit, and has these findings just below it.
#[track_caller]
fn limit(at: f64, expected: &[&str], board: impl Fn(f64) -> Board) {
    assert_eq!(found(board(at)), NOTHING, "at the limit");
    assert_eq!(found(board(at - HAIR)), expected, "below the limit");
}

fn board() -> Board {
    Board::default()
}

/// 0.2 mm wide, on the top layer, from x = -5 to 5.
fn track(y: f64) -> String {
    boards::wire((-5.0, y), (5.0, y), 0.2, 1)
}

fn rectangle((x1, y1): boards::Mm, (x2, y2): boards::Mm, layer: u8) -> String {
    format!(r#"<rectangle x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" layer="{layer}"/>"#)
}
